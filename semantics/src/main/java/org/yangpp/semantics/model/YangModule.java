package org.yangpp.semantics.model;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.graph.SuccessorsFunction;
import com.google.common.graph.Traverser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.settings.Settings;

/** A module with its submodules, linked to the modules that it imports. {@link Linker} makes it. */
public final class YangModule {
  private final Settings settings;
  private final List<ModuleFile> files = new ArrayList<>(1);
  private final List<YangModule> implementers = new ArrayList<>();
  private final Footprint footprint = new Footprint();
  private String name = "";
  private boolean complete = true;
  private volatile @Nullable Map<Keyword, Map<String, Statement>> definitions;
  private volatile @Nullable List<YangModule> closure;

  YangModule(Settings settings) {
    this.settings = settings;
  }

  /** A module of one file, whose imports are not followed. */
  public static YangModule detached(SourceFile source) {
    YangModule module = new YangModule(Settings.DEFAULT);
    module.addFile(source);
    return module;
  }

  ModuleFile addFile(SourceFile source) {
    ModuleFile file = new ModuleFile(source, this);
    if (files.isEmpty()) {
      String owner = file.isSubmodule() ? file.header().valueOf(Keyword.BELONGS_TO) : null;
      name = owner != null ? owner : file.name();
      complete = !file.isSubmodule();
    }
    files.add(file);
    footprint.files.add(source.path());
    return file;
  }

  void addImplementer(YangModule module) {
    implementers.add(module);
  }

  void markIncomplete() {
    complete = false;
  }

  public String name() {
    return name;
  }

  public String revision() {
    return main().revision();
  }

  public String namespace() {
    String uri = main().header().valueOf(Keyword.NAMESPACE);
    return uri == null ? "" : uri;
  }

  public Settings settings() {
    return settings;
  }

  /** The file with the {@code module} statement, or a submodule whose module was not found. */
  public ModuleFile main() {
    return files.get(0);
  }

  /** The main file, then the submodules. */
  public List<ModuleFile> files() {
    return files;
  }

  public @Nullable ModuleFile file(Path path) {
    for (ModuleFile file : files) {
      if (file.path().equals(path)) {
        return file;
      }
    }
    return null;
  }

  /** False if a part of it was not found, so that a name that it lacks proves nothing. */
  public boolean isComplete() {
    return complete;
  }

  /** The top-level definitions of a keyword, by name, in text order; of twins, the first. */
  public Map<String, Statement> definitions(Keyword keyword) {
    Map<Keyword, Map<String, Statement>> all = definitions;
    if (all == null) {
      all = new HashMap<>();
      for (ModuleFile file : files) {
        for (Statement statement : file.header().children()) {
          if (statement.keyword().argument() == ArgumentKind.IDENTIFIER) {
            Map<String, Statement> byName = all.get(statement.keyword());
            if (byName == null) {
              byName = new LinkedHashMap<>();
              all.put(statement.keyword(), byName);
            }
            byName.putIfAbsent(statement.value(), statement);
          }
        }
      }
      definitions = all;
    }
    return all.getOrDefault(keyword, Map.of());
  }

  /** The modules that its files import. */
  public Set<YangModule> imports() {
    Set<YangModule> modules = new LinkedHashSet<>();
    for (ModuleFile file : files) {
      for (ModuleFile.Import link : file.imports()) {
        if (link.module() != null) {
          modules.add(link.module());
        }
      }
    }
    return modules;
  }

  /** The module of this name, if the class map names it. */
  public @Nullable YangModule implementer(String wanted) {
    for (YangModule module : implementers) {
      if (module.name.equals(wanted)) {
        return module;
      }
    }
    return null;
  }

  /** This module, then all that it imports, directly or not, the nearest first. */
  public List<YangModule> closure() {
    List<YangModule> known = closure;
    if (known == null) {
      known = reachable(false);
      closure = known;
    }
    return known;
  }

  /** The closure, and the modules that the class map can bring in: all that a result rests on. */
  public List<YangModule> dependencies() {
    return implementers.isEmpty() ? closure() : reachable(true);
  }

  private List<YangModule> reachable(boolean throughClassMap) {
    SuccessorsFunction<YangModule> next =
        module ->
            throughClassMap ? Iterables.concat(module.imports(), implementers) : module.imports();
    return Lists.newArrayList(Traverser.forGraph(next).breadthFirst(this));
  }

  public Footprint footprint() {
    return footprint;
  }

  @Override
  public String toString() {
    return name;
  }
}
