package org.yangpp.semantics.model;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.settings.ClassMapping;
import org.yangpp.semantics.settings.Settings;

/** Follows imports and includes, without recursion: a chain of imports may be of any length. */
public final class Linker {
  /** Where the linker gets files from, and keeps modules. */
  public interface Library {
    /** The file of a module or submodule, as seen from the file {@code from}. */
    @Nullable SourceFile find(Path from, String name, @Nullable String revision, Keyword kind);

    @Nullable YangModule linked(Path mainFile);

    void keep(Path mainFile, YangModule module);

    /** The choice for the imports of a module that has all its files, and no imports yet. */
    default @Nullable Choice choiceFor(YangModule importer) {
      return null;
    }
  }

  /** Picks among the copies of a module, for an import that names no revision. */
  public interface Choice {
    /** The copy that was {@code found}, or one that serves the importer better. */
    SourceFile pick(Statement link, SourceFile found);
  }

  private final Library library;
  private final Settings settings;
  private final Deque<YangModule> waiting = new ArrayDeque<>();
  private final Map<Path, YangModule> made = new LinkedHashMap<>();

  public Linker(Library library, Settings settings) {
    this.library = library;
    this.settings = settings;
  }

  /** The module whose main file this is. */
  public YangModule link(SourceFile main) {
    YangModule module = moduleOf(main);
    finish();
    return module;
  }

  /**
   * A private copy of a module that holds {@code submodule}, which the module's own includes do not
   * lead to: another revision or copy of it, or a new file.
   *
   * @param main null if the module was not found
   */
  public YangModule linkWith(@Nullable SourceFile main, SourceFile submodule) {
    YangModule module = new YangModule(settings);
    if (main != null) {
      module.addFile(main);
    }
    module.addFile(submodule);
    waiting.add(module);
    finish();
    return module;
  }

  private YangModule moduleOf(SourceFile main) {
    YangModule module = made.get(main.path());
    module = module != null ? module : library.linked(main.path());
    if (module == null) {
      module = new YangModule(settings);
      module.addFile(main);
      made.put(main.path(), module);
      waiting.add(module);
    }
    return module;
  }

  private void finish() {
    while (!waiting.isEmpty()) {
      YangModule module = waiting.remove();
      // Its submodules find their module by this name.
      module.footprint().soughtNames.add(module.name());
      for (int i = 0; i < module.files().size(); i++) {
        linkIncludes(module.files().get(i));
      }
      Choice choice = library.choiceFor(module);
      for (ModuleFile file : module.files()) {
        linkImports(file, choice);
      }
      linkClassMap(module);
    }
    for (Map.Entry<Path, YangModule> entry : made.entrySet()) {
      library.keep(entry.getKey(), entry.getValue());
    }
    made.clear();
  }

  private void linkIncludes(ModuleFile file) {
    for (Statement include : file.header().all(Keyword.INCLUDE)) {
      file.add(new ModuleFile.Include(include, included(include)));
    }
  }

  private void linkImports(ModuleFile file, @Nullable Choice choice) {
    for (Statement statement : file.header().children()) {
      if (statement.is(Keyword.IMPORT)) {
        SourceFile found = find(statement, Keyword.MODULE);
        if (found != null && choice != null && statement.first(Keyword.REVISION_DATE) == null) {
          found = choice.pick(statement, found);
        }
        String prefix = statement.valueOf(Keyword.PREFIX);
        file.add(
            new ModuleFile.Import(
                statement, prefix == null ? "" : prefix, found == null ? null : moduleOf(found)));
      }
    }
  }

  private @Nullable ModuleFile included(Statement include) {
    YangModule module = include.module();
    module.footprint().soughtNames.add(include.value());
    for (ModuleFile file : module.files()) {
      if (file.name().equals(include.value())) {
        return file;
      }
    }
    SourceFile found = find(include, Keyword.SUBMODULE);
    ModuleFile alone = found == null ? null : YangModule.detached(found).main();
    if (alone != null && alone.isSubmodule() && alone.module().name().equals(module.name())) {
      ModuleFile known = module.file(alone.path());
      return known != null ? known : module.addFile(alone.source());
    }
    module.markIncomplete();
    if (alone != null) {
      module.footprint().files.add(alone.path());
    }
    return alone;
  }

  private void linkClassMap(YangModule module) {
    for (ClassMapping mapping : settings.classMap()) {
      for (String name : mapping.moduleNames()) {
        if (module.implementer(name) == null) {
          module.footprint().soughtNames.add(name);
          SourceFile found = library.find(module.main().path(), name, null, Keyword.MODULE);
          if (found != null) {
            module.addImplementer(moduleOf(found));
          }
        }
      }
    }
  }

  private @Nullable SourceFile find(Statement link, Keyword kind) {
    link.module().footprint().soughtNames.add(link.value());
    return library.find(
        link.file().path(), link.value(), link.valueOf(Keyword.REVISION_DATE), kind);
  }
}
