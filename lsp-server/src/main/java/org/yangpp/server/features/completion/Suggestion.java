package org.yangpp.server.features.completion;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.references.NameKind;

/**
 * One item of completion.
 *
 * @param kind null for a keyword
 * @param snippet the text with tab stops, for clients that take them
 * @param edits what accepting it changes elsewhere in the file
 */
public record Suggestion(
    String label,
    @Nullable NameKind kind,
    String text,
    @Nullable String snippet,
    @Nullable String detail,
    @Nullable String documentation,
    boolean isDeprecated,
    List<Edit> edits) {
  public Suggestion(
      String label,
      @Nullable NameKind kind,
      String text,
      @Nullable String snippet,
      @Nullable String detail,
      @Nullable String documentation,
      boolean isDeprecated) {
    this(label, kind, text, snippet, detail, documentation, isDeprecated, List.of());
  }
}
