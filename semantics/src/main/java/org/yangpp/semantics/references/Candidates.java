package org.yangpp.semantics.references;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * What could be written at a place in an argument.
 *
 * @param from where, in the argument's value, the text that a candidate replaces starts
 */
public record Candidates(int from, List<Candidate> all) {
  /**
   * One name or word, as this file has to write it.
   *
   * @param definition null for what the language defines, and for a module, which is not read for
   *     this
   */
  public record Candidate(
      String text, NameKind kind, @Nullable Statement definition, @Nullable SchemaNode node) {}
}
