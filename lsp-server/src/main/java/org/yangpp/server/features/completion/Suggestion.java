package org.yangpp.server.features.completion;

import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.references.NameKind;

/**
 * One item of completion.
 *
 * @param kind null for a keyword
 * @param snippet the text with tab stops, for clients that take them
 */
public record Suggestion(
    String label,
    @Nullable NameKind kind,
    String text,
    @Nullable String snippet,
    @Nullable String detail,
    @Nullable String documentation,
    boolean isDeprecated) {}
