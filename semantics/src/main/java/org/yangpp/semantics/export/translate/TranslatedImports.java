package org.yangpp.semantics.export.translate;

import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.yangpp.semantics.model.YangModule;

/** Who imports whom, with the imports that translation adds. */
final class TranslatedImports {
  private final Map<Path, Set<YangModule>> added = new HashMap<>();

  Set<YangModule> importsOf(YangModule module) {
    Set<YangModule> all = module.imports();
    all.addAll(added.getOrDefault(module.main().path(), Set.of()));
    return all;
  }

  void add(YangModule importer, YangModule imported) {
    added.computeIfAbsent(importer.main().path(), path -> new LinkedHashSet<>()).add(imported);
  }

  /** Whether such an import would close a cycle, as that of a class map's module can. */
  boolean wouldCycle(YangModule importer, YangModule imported) {
    return Iterables.any(
        Traverser.forGraph(this::importsOf).breadthFirst(importsOf(imported)),
        next -> next.name().equals(importer.name()));
  }
}
