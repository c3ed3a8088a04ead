package org.yangpp.server.features.actions;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.workspace.ModuleCatalog;
import org.yangpp.semantics.workspace.Snapshot;

/** The module that actions are sought in, and what they share while one request lasts. */
final class Scene {
  final Snapshot snapshot;
  final ModuleFile file;
  final Layout layout;
  final BooleanSupplier isCancelled;
  private @Nullable ModuleCatalog catalog;
  private @Nullable Resolver resolver;

  Scene(Snapshot snapshot, ModuleFile file, BooleanSupplier isCancelled) {
    this.snapshot = snapshot;
    this.file = file;
    this.isCancelled = isCancelled;
    layout = new Layout(file);
  }

  ModuleCatalog catalog() {
    if (catalog == null) {
      catalog = ModuleCatalog.of(snapshot, file.path(), isCancelled);
    }
    return catalog;
  }

  Resolver resolver() {
    if (resolver == null) {
      resolver =
          new Resolver(
              snapshot,
              Resolver.Reach.MODULE,
              () -> {
                if (isCancelled.getAsBoolean()) {
                  throw new CancellationException();
                }
              });
    }
    return resolver;
  }

  Statement statementOf(Finding finding) {
    return file.statementAt(finding.range().start());
  }

  /** The statement whose keyword and argument hold the start of the range. */
  @Nullable Statement headAt(TextRange range) {
    LineIndex lines = file.source().tree().lines();
    int offset = range.start();
    int lineEnd = lines.lineEnd(lines.line(offset));
    while (offset < lineEnd && file.text().charAt(offset) <= ' ') {
      offset++;
    }
    Statement statement = file.statementAt(offset);
    int end =
        statement.syntax().hasBlock()
            ? statement.start() + statement.syntax().bodyStart()
            : statement.range().end();
    return !statement.isRoot() && offset <= end ? statement : null;
  }

  /** {@code wanted}, with a number if it is taken. */
  static String freeName(String wanted, Predicate<String> isTaken) {
    String name = wanted;
    for (int number = 2; isTaken.test(name); number++) {
      name = wanted + number;
    }
    return name;
  }
}
