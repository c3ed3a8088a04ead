package org.yangpp.semantics.workspace;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.TreeMultimap;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.index.FileSummary;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.settings.Settings;

/**
 * What a set of modules makes together. The summaries of its files tell who changes whose nodes, so
 * the tree below one module's top is a {@link Schema} of only the modules that have a part in it.
 * Nothing is linked or expanded until it is asked for.
 */
public final class Device {
  private static final List<Keyword> TOP_NODES =
      Stream.of(Keyword.values())
          .filter(keyword -> keyword.definesData() || NodeKind.definedBy(keyword) != null)
          .toList();

  private final Snapshot snapshot;
  private final Settings settings;
  private final Set<Path> files = new LinkedHashSet<>();
  private final Map<String, Path> modules = new TreeMap<>();
  private final ListMultimap<String, Path> filesByModule = ArrayListMultimap.create();
  private final SetMultimap<String, String> changers = TreeMultimap.create();
  private final SetMultimap<String, String> deviators = TreeMultimap.create();
  private final Map<String, SoftReference<Schema>> trees = new ConcurrentHashMap<>();

  /**
   * A device of these files, each of another name. The modules that their augments and deviations
   * name join them, since a server must implement those too (RFC 7950, 5.6.5).
   */
  public Device(Snapshot snapshot, Settings settings, Collection<Path> given) {
    this.snapshot = snapshot;
    this.settings = settings;
    List<Path> waiting = new ArrayList<>(given);
    waiting.parallelStream().forEach(snapshot.files()::summary);
    waiting.forEach(this::add);
    for (int i = 0; i < waiting.size(); i++) {
      for (YangModule implied : missingTargets(waiting.get(i))) {
        for (ModuleFile file : implied.files()) {
          add(file.path());
          waiting.add(file.path());
        }
      }
    }
  }

  private void add(Path file) {
    FileSummary summary = snapshot.files().summary(file);
    FileSummary.Head head = snapshot.files().head(file);
    boolean isModule = head.kind() == Keyword.MODULE;
    String module = isModule ? head.name() : summary.argument(Keyword.BELONGS_TO);
    if (isModule) {
      modules.putIfAbsent(module, file);
    }
    files.add(file);
    filesByModule.put(module, file);
    summary.changes().roots().forEach(root -> changers.put(root, module));
    summary.changes().deviatedRoots().forEach(root -> deviators.put(root, module));
  }

  private Collection<YangModule> missingTargets(Path file) {
    Set<String> named = snapshot.files().summary(file).changes().modules();
    Map<String, YangModule> missing = new LinkedHashMap<>();
    if (!modules.keySet().containsAll(named)) {
      for (ModuleFile.Import link : snapshot.file(file, settings).imports()) {
        YangModule module = link.module();
        if (module != null
            && named.contains(module.name())
            && !modules.containsKey(module.name())
            && !files.contains(module.main().path())) {
          missing.putIfAbsent(module.name(), module);
        }
      }
    }
    return missing.values();
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public Settings settings() {
    return settings;
  }

  /** The files of its modules and submodules. */
  public Set<Path> files() {
    return files;
  }

  /** The main file of its module of this name. */
  public @Nullable Path fileOf(String module) {
    return modules.get(module);
  }

  /** Whether the node is in the namespace of one of its modules, and not of a mere import. */
  public boolean implementsModuleOf(SchemaNode node) {
    return modules.containsKey(node.module().name());
  }

  /** The names of the modules that may have top-level nodes, sorted. */
  public List<String> roots() {
    return modules.keySet().stream()
        .filter(name -> filesByModule.get(name).stream().anyMatch(this::hasTopNodes))
        .toList();
  }

  private boolean hasTopNodes(Path file) {
    return TOP_NODES.stream().anyMatch(snapshot.files().summary(file)::hasAtTop);
  }

  /** The names of the modules that augment or deviate what is below a module's top. */
  public List<String> changersOf(String root) {
    return changers.get(root).stream().filter(modules::containsKey).toList();
  }

  /** The node that holds a module's top-level nodes; null if the device lacks the module. */
  public @Nullable SchemaNode top(String root) {
    if (!modules.containsKey(root)) {
      return null;
    }
    SoftReference<Schema> kept = trees.get(root);
    Schema schema = kept == null ? null : kept.get();
    if (schema == null) {
      schema = newTree(root);
      trees.put(root, new SoftReference<>(schema));
    }
    return schema.top(schema.implemented().get(0));
  }

  /** The same in a tree that is not kept, for a walk through all the {@link #roots}. */
  public SchemaNode unsharedTop(String root) {
    Schema schema = newTree(root);
    return schema.top(schema.implemented().get(0));
  }

  private Schema newTree(String root) {
    Set<YangModule> together = new LinkedHashSet<>(List.of(link(root)));
    changersOf(root).forEach(name -> together.add(link(name)));
    // A leafref takes its type from the trees of imports, which are deviated too.
    Set<String> others = new TreeSet<>();
    for (YangModule module : together) {
      module.closure().forEach(used -> others.addAll(deviators.get(used.name())));
    }
    others.stream().filter(modules::containsKey).forEach(name -> together.add(link(name)));
    return new Schema(List.copyOf(together));
  }

  private YangModule link(String name) {
    // Parsing first keeps it out from under the linker's lock.
    filesByModule.get(name).forEach(snapshot::source);
    return snapshot.file(requireNonNull(modules.get(name)), settings).module();
  }

  /**
   * Its node at the place that a node has in another tree, even if a deviation has removed it; null
   * if it has none there.
   */
  public @Nullable SchemaNode counterpart(SchemaNode node) {
    if (node.isTop()) {
      return node.is(NodeKind.MODULE) ? top(node.module().name()) : null;
    }
    SchemaNode parent = implementsModuleOf(node) ? counterpart(node.parent()) : null;
    SchemaNode found = null;
    for (SchemaNode child : parent == null ? List.<SchemaNode>of() : parent.declaredChildren()) {
      if (child.isNamed(node.module(), node.name()) && (found == null || found.isRemoved())) {
        found = child;
      }
    }
    return found;
  }

  /** Frees the linked modules that no open document needs, during a walk through a large device. */
  public void freeModules() {
    snapshot.release(List.of());
  }
}
