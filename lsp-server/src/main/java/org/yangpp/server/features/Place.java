package org.yangpp.server.features;

import java.nio.file.Path;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Symbol;

/** A range of a file. */
public record Place(Path path, TextRange range) {
  static Place of(Symbol symbol) {
    return new Place(symbol.path(), symbol.range());
  }

  static Place of(Reference reference) {
    return new Place(reference.path(), reference.range());
  }

  /** The statement's argument. */
  static Place of(Statement statement) {
    return new Place(statement.file().path(), statement.valueRange());
  }
}
