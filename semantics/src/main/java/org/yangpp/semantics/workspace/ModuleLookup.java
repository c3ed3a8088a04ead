package org.yangpp.semantics.workspace;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.index.BundledModules;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.rules.modules.StandardModules;

/** Finds modules as an import in one file would. That file may be of any kind. */
public final class ModuleLookup {
  private final WorkspaceFiles files;
  private final LinkedModules linked;
  private final Path from;

  ModuleLookup(WorkspaceFiles files, LinkedModules linked, Path from) {
    this.files = files;
    this.linked = linked;
    this.from = from;
  }

  public @Nullable YangModule module(String name, @Nullable String revision) {
    List<Path> found = linked.index().find(from, name, revision, Keyword.MODULE);
    ModuleFile file = found.isEmpty() ? null : linked.file(found.get(0));
    return file == null || file.isSubmodule() ? null : file.module();
  }

  public @Nullable YangModule moduleWithNamespace(String namespace) {
    Path found = linked.index().findByNamespace(from, namespace);
    return found == null ? null : linked.file(found).module();
  }

  /** A module under the mount points of a label: its domain's, else as {@link #module} finds it. */
  public @Nullable YangModule mountedModule(String label, String name, @Nullable String revision) {
    Path found = linked.index().findInDomain(label, name, revision);
    return found == null ? module(name, revision) : linked.file(found).module();
  }

  /** The names of the modules in the folder {@code <domainDir>/<label>}. */
  public Set<String> domainModules(String label) {
    return linked.index().domainModules(label);
  }

  /** Every file of a module or submodule, whatever its revision. */
  public List<Path> filesNamed(String name) {
    return linked.index().reachable(from).stream()
        .filter(file -> files.head(file).name().equals(name))
        .toList();
  }

  /** The names of the modules that import a module and have a word. */
  public Set<String> importers(String module, String word) {
    return List.copyOf(linked.index().reachable(from)).parallelStream()
        .filter(file -> files.links(file).contains(module) && files.peek(file).contains(word))
        .map(this::moduleNameOf)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private String moduleNameOf(Path file) {
    String owner = files.summary(file).argument(Keyword.BELONGS_TO);
    return owner.isEmpty() ? files.head(file).name() : owner;
  }

  /** For a module that was not found: where it is published, or "did you mean"; else null. */
  public @Nullable String hintAt(String name) {
    String published = StandardModules.hint(name, null);
    if (published != null) {
      return "it " + published;
    }
    String guess = Spelling.closest(name, moduleFiles(Keyword.MODULE).keySet(), 2);
    return guess == null ? null : "did you mean '" + guess + "'?";
  }

  /** The names of the modules, or of the submodules, with a file of each. */
  public Map<String, Path> moduleFiles(Keyword kind) {
    Map<String, Path> byName = new LinkedHashMap<>();
    for (Path file : linked.index().reachable(from)) {
      if (!BundledModules.contains(file) && files.head(file).kind() == kind) {
        byName.putIfAbsent(files.head(file).name(), file);
      }
    }
    if (kind == Keyword.MODULE) {
      BundledModules.all().forEach(byName::putIfAbsent);
    }
    return byName;
  }
}
