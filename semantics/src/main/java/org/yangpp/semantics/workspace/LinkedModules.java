package org.yangpp.semantics.workspace;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.check.CheckContext;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.ModuleIndex;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Footprint;
import org.yangpp.semantics.model.Linker;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.rules.Rules;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.workspace.copies.Copies;
import org.yangpp.semantics.workspace.copies.CopyChoice;
import org.yangpp.semantics.workspace.copies.CopyNotes;

/** The modules and findings of one snapshot under one set of settings. */
final class LinkedModules implements Linker.Library {
  private final Snapshot snapshot;
  private final Settings settings;
  private final ModuleIndex index;
  private final Copies copies;
  private final Map<Path, SoftReference<YangModule>> modules = new ConcurrentHashMap<>();
  private final Map<Path, CheckResult> results = new ConcurrentHashMap<>();

  private volatile @Nullable ServerSet serverSet;

  LinkedModules(Snapshot snapshot, Settings settings) {
    this.snapshot = snapshot;
    this.settings = settings;
    index = new ModuleIndex(snapshot.files(), settings);
    copies = new Copies(snapshot.files(), index, settings);
  }

  /** Takes over whatever the change has left valid. It does not wait for work on {@code old}. */
  void inherit(LinkedModules old, Change change) {
    Map<Footprint, Boolean> unlinked = new HashMap<>();
    Predicate<YangModule> isUnlinked =
        used -> unlinked.computeIfAbsent(used.footprint(), change::unlinks);
    for (Map.Entry<Path, SoftReference<YangModule>> entry : old.modules.entrySet()) {
      YangModule module = entry.getValue().get();
      if (module != null && module.dependencies().stream().noneMatch(isUnlinked)) {
        // Its imports come along even if the other thread has yet to publish them.
        for (YangModule used : module.dependencies()) {
          if (used != module && !modules.containsKey(used.main().path())) {
            keep(used.main().path(), used);
          }
        }
        modules.put(entry.getKey(), entry.getValue());
      }
    }
    Map<Footprint, Boolean> redefined = new HashMap<>();
    Predicate<Footprint> isRedefined = used -> redefined.computeIfAbsent(used, change::redefines);
    for (Map.Entry<Path, CheckResult> entry : old.results.entrySet()) {
      if (entry.getValue().survives(change, isRedefined)) {
        results.put(entry.getKey(), entry.getValue());
      }
    }
  }

  @Nullable ServerSet serverSet() {
    ServerSet known = serverSet;
    if (known == null) {
      known = ServerSet.of(snapshot, settings);
      serverSet = known;
    }
    return known;
  }

  ModuleIndex index() {
    return index;
  }

  @Override
  public @Nullable SourceFile find(
      Path from, String name, @Nullable String revision, Keyword kind) {
    return copies.find(from, name, revision, kind);
  }

  @Override
  public Linker.Choice choiceFor(YangModule importer) {
    return new CopyChoice(copies, importer);
  }

  @Override
  public @Nullable YangModule linked(Path mainFile) {
    SoftReference<YangModule> kept = modules.get(mainFile);
    return kept == null ? null : kept.get();
  }

  @Override
  public void keep(Path mainFile, YangModule module) {
    modules.put(mainFile, new SoftReference<>(module));
  }

  /** The file as a part of its module; a submodule is seen from the module that includes it. */
  ModuleFile file(Path path) {
    SourceFile source = snapshot.source(path);
    synchronized (this) {
      YangModule known = linked(path);
      if (known != null && !known.main().isSubmodule()) {
        return requireNonNull(known.file(path));
      }
      Linker linker = new Linker(this, settings);
      boolean isModule = snapshot.files().head(path).kind() == Keyword.MODULE;
      ModuleFile alone = isModule ? null : YangModule.detached(source).main();
      if (alone == null || !alone.isSubmodule()) {
        return linker.link(source).main();
      }
      SourceFile newest = null;
      for (Path candidate : index.find(path, alone.module().name(), null, Keyword.MODULE)) {
        YangModule owner = linker.link(snapshot.source(candidate));
        if (!owner.main().isSubmodule()) {
          ModuleFile included = owner.file(path);
          if (included != null) {
            return included;
          }
          newest = newest != null ? newest : owner.main().source();
        }
      }
      return requireNonNull(linker.linkWith(newest, source).file(path));
    }
  }

  boolean isChecked(Path path) {
    return results.containsKey(path);
  }

  CheckResult result(Path path, BooleanSupplier isCancelled) {
    return result(path, isCancelled, new HashSet<>());
  }

  private CheckResult result(Path path, BooleanSupplier isCancelled, Set<String> underWay) {
    CheckResult known = results.get(path);
    if (known != null) {
      return known;
    }
    ModuleFile file = file(path);
    YangModule module = file.module();
    underWay.add(module.name());
    List<Footprint> footprints = new ArrayList<>();
    Map<Path, List<Finding>> found =
        Rules.check(module, context(isCancelled, underWay, footprints));
    underWay.remove(module.name());
    for (YangModule used : module.dependencies()) {
      footprints.add(used.footprint());
    }
    ServerSet server = serverSet();
    if (server != null) {
      footprints.add(server.footprint());
    }
    CheckResult result = resultOf(file, found, footprints);
    results.put(path, result);
    // The module's other files are done too, unless they would be seen from another module.
    for (ModuleFile other : module.files()) {
      if (other != file && file(other.path()) == other) {
        results.put(other.path(), resultOf(other, found, footprints));
      }
    }
    return result;
  }

  private CheckResult resultOf(
      ModuleFile file, Map<Path, List<Finding>> found, List<Footprint> footprints) {
    Footprint consulted = new Footprint();
    List<Finding> findings =
        new CopyNotes(copies, file, consulted).addTo(found.getOrDefault(file.path(), List.of()));
    List<Footprint> all = footprints;
    if (!consulted.files().isEmpty()) {
      all = new ArrayList<>(footprints);
      all.add(consulted);
    }
    return CheckResult.of(file, findings, all);
  }

  /** Adds to {@code footprints} the modules that the check looks into without importing them. */
  private CheckContext context(
      BooleanSupplier isCancelled, Set<String> underWay, List<Footprint> footprints) {
    return new CheckContext() {
      @Override
      public boolean isCancelled() {
        return isCancelled.getAsBoolean();
      }

      @Override
      public boolean isReportedAtHome(Fault fault) {
        if (underWay.contains(fault.statement().module().name())
            || underWay.size() > Limits.CHAIN_LENGTH) {
          return true;
        }
        // Offsets are compared, so these must come from this very text; see CheckResult.cited.
        for (Finding finding :
            result(fault.statement().file().path(), isCancelled, underWay).raw()) {
          if (finding.code() == fault.code() && finding.range().equals(fault.range())) {
            return true;
          }
        }
        return false;
      }

      @Override
      public boolean isReportedBy(Statement definition, Fault fault) {
        if (underWay.contains(definition.module().name())
            || underWay.size() > Limits.CHAIN_LENGTH) {
          return false;
        }
        return result(definition.file().path(), isCancelled, underWay).raw().stream()
            .filter(
                finding ->
                    finding.code() == fault.code() && definition.range().encloses(finding.range()))
            .flatMap(finding -> finding.related().stream())
            .anyMatch(
                cited ->
                    cited.file().equals(fault.statement().file().path())
                        && cited.range().equals(fault.range()));
      }

      @Override
      public List<YangModule> judgedWith(YangModule module) {
        ServerSet server = serverSet();
        List<YangModule> together = server == null ? null : server.judgedWith(module);
        return together != null ? together : CheckContext.super.judgedWith(module);
      }

      @Override
      public List<YangModule> importers(Path from, String module, String word) {
        ModuleLookup lookup = new ModuleLookup(snapshot.files(), LinkedModules.this, from);
        List<YangModule> found = new ArrayList<>();
        for (String name : lookup.importers(module, word)) {
          YangModule importer = lookup.module(name, null);
          if (importer != null) {
            found.add(importer);
            footprints.add(importer.footprint());
          }
        }
        return found;
      }

      @Override
      public Map<String, Path> moduleFiles(Path from, Keyword kind) {
        return new ModuleLookup(snapshot.files(), LinkedModules.this, from).moduleFiles(kind);
      }

      @Override
      public @Nullable SourceFile namesake(Path from, String name) {
        for (Path file : index.reachable(from)) {
          String called = file.getFileName().toString();
          if (!file.equals(from)
              && (called.startsWith(name + ".yang") || called.startsWith(name + "@"))) {
            return snapshot.source(file);
          }
        }
        return null;
      }

      @Override
      public @Nullable SourceFile newest(Path from, String name, Keyword kind) {
        return find(from, name, null, kind);
      }
    };
  }

  /** Drops the linked modules but those that {@code wanted} files need; gives the files left. */
  synchronized Set<Path> retain(Collection<Path> wanted) {
    Set<Path> needed = new HashSet<>();
    for (SoftReference<YangModule> kept : modules.values()) {
      YangModule module = kept.get();
      if (module != null && !Collections.disjoint(module.footprint().files(), wanted)) {
        for (YangModule used : module.dependencies()) {
          needed.addAll(used.footprint().files());
        }
      }
    }
    ServerSet server = serverSet;
    needed.addAll(server == null ? Set.of() : server.footprint().files());
    modules.keySet().retainAll(needed);
    copies.forget();
    return needed;
  }

  /** The files that these files import, as far as they have been checked. */
  void collectImports(Collection<Path> files, Collection<Path> linked) {
    for (Path file : files) {
      CheckResult result = results.get(file);
      if (result != null) {
        result.dependencies().stream()
            .filter(used -> used.kind() == Keyword.MODULE)
            .forEach(used -> linked.add(used.file()));
      }
    }
  }
}
