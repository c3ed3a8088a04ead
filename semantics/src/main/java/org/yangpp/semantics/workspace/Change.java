package org.yangpp.semantics.workspace;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yangpp.semantics.index.FileSummary;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Footprint;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/** What differs between two snapshots, and which results that outdates. */
final class Change {
  private final Set<Path> edited = new HashSet<>();
  private final Set<Path> redefined = new HashSet<>();
  private final Set<String> names = new HashSet<>();

  /** Notes a file of which nothing is known but that it changed and what it now declares. */
  void addUnknown(Path path, String name) {
    edited.add(path);
    redefined.add(path);
    names.add(name);
  }

  void add(Path path, WorkspaceFiles oldFiles, WorkspaceFiles newFiles) {
    SourceFile before = oldFiles.source(path);
    SourceFile after = newFiles.source(path);
    if (before.text().equals(after.text())
        && (before.problem() == null) == (after.problem() == null)) {
      return;
    }
    edited.add(path);
    ModuleFile old = YangModule.detached(before).main();
    ModuleFile now = YangModule.detached(after).main();
    if (!before.tree().errors().isEmpty()
        || !after.tree().errors().isEmpty()
        || !sameMeaning(old.root(), now.root())) {
      redefined.add(path);
    }
    FileSummary.Head oldHeader = oldFiles.head(path);
    FileSummary.Head newHeader = newFiles.head(path);
    if (!oldHeader.name().equals(newHeader.name())
        || oldHeader.kind() != newHeader.kind()
        || !old.revision().equals(now.revision())
        || !includes(old).equals(includes(now))) {
      names.add(oldHeader.name());
      names.add(newHeader.name());
    }
  }

  /** A submodule picks its module by these. */
  private static List<String> includes(ModuleFile file) {
    return file.header().all(Keyword.INCLUDE).stream()
        .map(include -> include.value() + "@" + include.valueOf(Keyword.REVISION_DATE))
        .toList();
  }

  /** Whether two statements differ at most in layout, comments and the wording of their prose. */
  private static boolean sameMeaning(Statement a, Statement b) {
    List<Statement> left = a.children();
    List<Statement> right = b.children();
    if (!a.spelling().equals(b.spelling())
        || a.hasArgument() != b.hasArgument()
        || left.size() != right.size()
        || (!a.keyword().isProse() && !a.value().equals(b.value()))) {
      return false;
    }
    for (int i = 0; i < left.size(); i++) {
      if (!sameMeaning(left.get(i), right.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a linked module holds an old text, or would now be linked to other files. */
  boolean unlinks(Footprint footprint) {
    return touches(footprint, edited);
  }

  /** Whether a module now means something else to those that import it. */
  boolean redefines(Footprint footprint) {
    return touches(footprint, redefined);
  }

  boolean moves(Collection<Path> files) {
    return !Collections.disjoint(edited, files);
  }

  /** Whether an edited file is called like a module that was sought, whatever it declares. */
  boolean editsNamesake(Footprint footprint) {
    return edited.stream()
        .map(file -> file.getFileName().toString().replaceFirst("@.*|\\.yang.*", ""))
        .anyMatch(footprint.soughtNames()::contains);
  }

  boolean addsOrRemovesModules() {
    return !names.isEmpty();
  }

  private boolean touches(Footprint footprint, Set<Path> files) {
    return !Collections.disjoint(files, footprint.files())
        || (!names.isEmpty() && !Collections.disjoint(names, footprint.soughtNames()));
  }
}
