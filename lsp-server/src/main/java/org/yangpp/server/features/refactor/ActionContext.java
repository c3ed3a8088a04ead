package org.yangpp.server.features.refactor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.ModuleCatalog;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.workspace.Snapshot;

/** The module that actions are sought in, and what they share while one request lasts. */
public final class ActionContext {
  public final Snapshot snapshot;
  public final ModuleFile file;
  public final BooleanSupplier isCancelled;
  private @Nullable ModuleCatalog catalog;
  private @Nullable Resolver resolver;

  public ActionContext(Snapshot snapshot, ModuleFile file, BooleanSupplier isCancelled) {
    this.snapshot = snapshot;
    this.file = file;
    this.isCancelled = isCancelled;
  }

  public ModuleCatalog catalog() {
    if (catalog == null) {
      catalog = ModuleCatalog.of(snapshot.files(), file.path(), isCancelled);
    }
    return catalog;
  }

  public Resolver resolver() {
    if (resolver == null) {
      resolver = new Resolver(snapshot, Resolver.Reach.MODULE, this::checkCancelled);
    }
    return resolver;
  }

  /** The files whose trees a change to this module can alter. */
  Set<Path> reach() {
    return MeaningCheck.reach(snapshot, resolver().uses().graph(), file.module());
  }

  void checkCancelled() {
    if (isCancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  public Statement statementOf(Finding finding) {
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

  public Trial tryOut(Map<Path, List<Edit>> edits) {
    return new Trial(snapshot, edits, isCancelled);
  }
}
