package org.yangpp.semantics.data.tree;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * A name from a model, where a document writes it. It has a node or a declaration.
 *
 * @param part where it is in the text of {@code holder}
 * @param declaration a module's header, an identity, an enum, a bit or an annotation
 */
public record DataName(
    Text holder, TextRange part, @Nullable SchemaNode node, @Nullable Statement declaration) {
  /**
   * A name or a value of a document.
   *
   * @param value with its escapes resolved
   * @param written where it is in the document, without quotes
   */
  public record Text(String value, TextRange written) {}

  public String name() {
    return part.of(holder.value());
  }

  /** Where it is in the document; null if escapes or comments within the value hide that. */
  public @Nullable TextRange rangeIn(String document) {
    String name = name();
    // Escapes move it, but it is still the same one of its occurrences.
    String written = holder.written().of(document);
    int found = -1;
    int inWritten = written.indexOf(name);
    int inValue = holder.value().indexOf(name);
    while (inWritten >= 0 && inValue >= 0) {
      found = inValue == part.start() ? holder.written().start() + inWritten : found;
      inWritten = written.indexOf(name, inWritten + 1);
      inValue = holder.value().indexOf(name, inValue + 1);
    }
    if (found >= 0 && inWritten == inValue) {
      return new TextRange(found, found + name.length());
    }
    return name.equals(holder.value().strip()) && !written.contains("<!--")
        ? holder.written()
        : null;
  }
}
