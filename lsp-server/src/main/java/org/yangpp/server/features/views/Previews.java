package org.yangpp.server.features.views;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.yangpp.semantics.export.diagram.ClassDiagram;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.workspace.Snapshot;

/** What the export commands make of the files as they are in the editor. */
public final class Previews {
  private Previews() {}

  /** The diagram of every class in the workspace and the open documents. */
  public static ClassDiagram workspaceDiagram(Snapshot snapshot, BooleanSupplier isCancelled) {
    Set<Path> files = new LinkedHashSet<>(snapshot.files().modules());
    files.addAll(new TreeSet<>(snapshot.files().openModules()));
    Set<YangModule> modules = new LinkedHashSet<>();
    for (Path path : files) {
      if (isCancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      if (mayDefineClass(snapshot, path)) {
        modules.add(snapshot.file(path).module());
      }
    }
    return ClassDiagram.of(modules);
  }

  /** Spares linking the thousands of plain YANG modules that a workspace may hold. */
  private static boolean mayDefineClass(Snapshot snapshot, Path path) {
    SourceFile source = snapshot.source(path);
    return source.text().contains("class")
        && YangModule.detached(source).main().header().first(Keyword.CLASS) != null;
  }
}
