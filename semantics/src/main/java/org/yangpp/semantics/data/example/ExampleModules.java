package org.yangpp.semantics.data.example;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.library.LibraryWriter;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.scope.Identities;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.ModuleLookup;
import org.yangpp.semantics.workspace.ServerSet;
import org.yangpp.semantics.workspace.Snapshot;

/** The modules of the server that an example is for: the given ones, and those that they need. */
final class ExampleModules {
  private final Snapshot snapshot;
  private final Path place;
  private final BooleanSupplier isCancelled;
  private final boolean isFixed;
  private final Map<String, YangModule> modules = new LinkedHashMap<>();
  private final Set<String> soughtBases = new HashSet<>();
  private final List<String> notes = new ArrayList<>();

  ExampleModules(
      Snapshot snapshot, Path place, List<YangModule> given, BooleanSupplier isCancelled) {
    this.snapshot = snapshot;
    this.place = place;
    this.isCancelled = isCancelled;
    ServerSet server = snapshot.serverSet(snapshot.settingsFor(place));
    isFixed = server != null;
    add(given);
    if (server != null) {
      server.modules().forEach(module -> modules.putIfAbsent(module.name(), module));
    }
  }

  List<YangModule> all() {
    return List.copyOf(modules.values());
  }

  List<String> notes() {
    return notes;
  }

  private void add(List<YangModule> more) {
    List<YangModule> implemented = new LibraryWriter(more).implemented();
    Stream.concat(more.stream().filter(implemented::contains), implemented.stream())
        .forEach(module -> modules.putIfAbsent(module.name(), module));
  }

  /**
   * Adds the modules whose identities a tree has, since a server must implement those. True if that
   * brings nodes, so that the tree may not be valid any more.
   */
  boolean addNamedIn(DataNode root) {
    Set<YangModule> named = new LinkedHashSet<>();
    collectNamed(root, named);
    named.removeIf(module -> isFixed || modules.containsKey(module.name()));
    if (!named.isEmpty()) {
      add(List.copyOf(named));
    }
    return named.stream().anyMatch(ExampleModules::hasNodes);
  }

  private static void collectNamed(DataNode node, Set<YangModule> named) {
    LeafValue value = node.value();
    Statement identity = value == null ? null : value.identity();
    if (identity != null) {
      named.add(identity.module());
    }
    node.children().stream()
        .filter(child -> !child.isImplicit())
        .forEach(child -> collectNamed(child, named));
  }

  private static boolean hasNodes(YangModule module) {
    return !Overlays.of(module).isEmpty() || !Schema.of(module).top(module).children().isEmpty();
  }

  /** Adds a module with an identity for each of these sets of bases. True if it found any. */
  boolean addDefiners(Set<List<Statement>> barren) {
    int before = modules.size();
    for (List<Statement> bases : barren) {
      String key =
          bases.stream().map(base -> base.module() + ":" + base.value()).toList().toString();
      YangModule definer =
          !isFixed && !bases.isEmpty() && soughtBases.add(key) ? definerOf(bases) : null;
      if (definer != null && !modules.containsKey(definer.name())) {
        add(List.of(definer));
        notes.add(
            "module '%s' is added, for an identity derived from '%s'"
                .formatted(definer, bases.get(0).value()));
      }
    }
    return modules.size() > before;
  }

  /** One that brings nothing else is best, and of those IANA's. */
  private @Nullable YangModule definerOf(List<Statement> bases) {
    ModuleLookup lookup = snapshot.lookup(place);
    return lookup.importers(bases.get(0).module().name(), "identity ").stream()
        .sorted()
        .flatMap(name -> Stream.ofNullable(lookup.module(name, null)))
        .filter(module -> !Overlays.deviates(module) && defines(module, bases))
        .sorted(
            Comparator.comparing((YangModule module) -> !modules.containsKey(module.name()))
                .thenComparing(ExampleModules::hasNodes)
                .thenComparing(module -> !module.name().startsWith("iana-")))
        .filter(this::isSound)
        .findFirst()
        .orElse(null);
  }

  private static boolean defines(YangModule module, List<Statement> bases) {
    return module.definitions(Keyword.IDENTITY).values().stream()
        .anyMatch(identity -> Identities.derivesFromAll(identity, bases));
  }

  private boolean isSound(YangModule module) {
    return new ModuleFindings(snapshot, file -> false, isCancelled)
        .brokenModules(place, Map.of(module, TextRange.FILE_START))
        .isEmpty();
  }
}
