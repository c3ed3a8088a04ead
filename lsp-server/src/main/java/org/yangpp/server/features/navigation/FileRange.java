package org.yangpp.server.features.navigation;

import java.nio.file.Path;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Symbol;

/** A range of a file. */
public record FileRange(Path path, TextRange range) {
  public static FileRange of(Symbol symbol) {
    return new FileRange(symbol.path(), symbol.range());
  }

  public static FileRange of(Reference reference) {
    return new FileRange(reference.path(), reference.range());
  }

  /** The statement's argument. */
  public static FileRange of(Statement statement) {
    return new FileRange(statement.file().path(), statement.valueRange());
  }
}
