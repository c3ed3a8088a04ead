package org.yangpp.semantics.data.tree;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.types.ValueScope;

/**
 * An annotation (RFC 7952) or a protocol's attribute, as a node has it written.
 *
 * @param module how JSON qualifies it; null if its module is not known
 * @param namespace how XML qualifies it; null if its module is not known
 * @param definition its {@code md:annotation}; null for a protocol's own, and for an unknown one
 * @param kind what JSON has its value as; null in XML
 * @param place its name in the document
 */
public record DataAnnotation(
    @Nullable String module,
    @Nullable String namespace,
    String name,
    @Nullable Statement definition,
    String text,
    JsonValue.@Nullable Kind kind,
    ValueScope scope,
    TextRange place) {}
