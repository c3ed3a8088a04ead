package org.yangpp.server.features.rename;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.index.SearchScope;
import org.yangpp.semantics.references.Symbol;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.features.refactor.Refusal;

/** Keeps the names of a module and of its file in step. */
final class ModuleFileName {
  private ModuleFileName() {}

  /** The module's name that a file's name gives: what comes before the revision or extension. */
  static String moduleOf(Path file) {
    return file.getFileName().toString().replaceFirst("@.*|\\.[^.@]*$", "");
  }

  /**
   * What has to be renamed with a module, if anything. No editor can point a symlink elsewhere, so
   * a file that links lead to keeps its name, and its link is renamed if it has just one.
   */
  static Rename.@Nullable Move moveOf(
      Snapshot snapshot, SearchScope scope, Symbol module, String name) {
    Set<Path> links = scope.linksTo(module.path());
    Path from = links.isEmpty() ? module.path() : links.iterator().next();
    if (links.size() > 1 || !moduleOf(from).equals(module.name())) {
      return null;
    }
    Path to =
        from.resolveSibling(name + from.getFileName().toString().substring(module.name().length()));
    // Where case does not count, the new name may lead to the file itself.
    boolean isRespelling = name.equalsIgnoreCase(module.name());
    if (snapshot.files().access().isFile(to)
        && !(isRespelling && snapshot.files().canonical(to).equals(module.path()))) {
      if (snapshot.files().canonical(to).equals(module.path())) {
        return null;
      }
      throw new Refusal("There is already a file " + to.getFileName() + ".");
    }
    return new Rename.Move(from, to);
  }
}
