package org.yangpp.semantics.schema;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Memo;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.scope.Features;
import org.yangpp.semantics.scope.Revisions;
import org.yangpp.semantics.settings.Settings;

/**
 * The tree that some modules make together with all that they import. The augments of all of those
 * apply, and the deviations of the given modules alone. A module's nodes are built when a path
 * first leads into them, so an import costs only what is looked at.
 */
public final class Schema {
  /** A fault that expansion met, and the site that it met it at. */
  public record ExpansionFault(Fault fault, SchemaNode node, @Nullable Origin origin) {}

  /** Holds a module's shared tree until memory runs short. */
  private static final class Shared {
    private SoftReference<Schema> schema = new SoftReference<>(null);

    synchronized Schema of(YangModule module) {
      Schema kept = schema.get();
      if (kept == null) {
        kept = new Schema(List.of(module));
        schema = new SoftReference<>(kept);
      }
      return kept;
    }
  }

  private static final Memo<Shared> SHARED = new Memo<>();

  private final List<YangModule> implemented;
  private final Map<String, YangModule> modules;
  private final Map<String, SchemaNode> tops = new HashMap<>();
  private final Map<Statement, SchemaNode> standalones = new HashMap<>();
  private final Map<Statement, SchemaNode> targets = new HashMap<>();
  private final List<ExpansionFault> problems = new ArrayList<>();
  private final Features features;
  private int guesses;
  private volatile boolean hasVirtuals;
  private final Expander expander = new Expander();
  private @Nullable Map<String, List<Statement>> overlays;
  private final LostNodes lostNodes = new LostNodes(this);
  private boolean appliesDeviations = true;
  private boolean notesPaths = true;
  private @Nullable YangModule undeviated;

  /** A new tree; the first module's settings govern it. */
  public Schema(List<YangModule> implemented) {
    this(implemented, new Features(implemented.get(0).settings()));
  }

  /** The same with other features than those of the settings. */
  public Schema(List<YangModule> implemented, Features features) {
    this.implemented = List.copyOf(implemented);
    this.features = features;
    modules = Revisions.choose(implemented);
  }

  /** The tree of one module, shared by all who ask while the module is unchanged. */
  public static Schema of(YangModule module) {
    return SHARED.keep(module.main().root(), new Shared()).of(module);
  }

  /** A new tree of one module, to which no top-level deviation applies. */
  public static Schema withoutDeviations(YangModule module) {
    Schema schema = new Schema(List.of(module));
    schema.appliesDeviations = false;
    return schema;
  }

  /** A new tree that tells only where a module's augments lead. */
  static Schema onlyForTargets(YangModule module) {
    Schema schema = withoutDeviations(module);
    schema.notesPaths = false;
    return schema;
  }

  /**
   * A new tree of the same modules, in which the nodes of {@code module} are as it wrote them and
   * no node is removed. Its deviations have no {@link #target} and no faults.
   */
  public Schema asWrittenBy(YangModule module) {
    Schema schema = new Schema(implemented, features);
    schema.undeviated = module;
    return schema;
  }

  /** Whether a deviation has so far changed or removed a node that the module defines or adds. */
  public synchronized boolean hidesTextOf(YangModule module) {
    for (Map.Entry<Statement, SchemaNode> entry : targets.entrySet()) {
      Statement overlay = entry.getKey();
      if (overlay.is(Keyword.DEVIATION)
          ? Overlays.leadsThrough(overlay, module)
          : overlay.module() == module && !entry.getValue().isAttached()) {
        return true;
      }
    }
    return false;
  }

  public LostNodes lostNodes() {
    return lostNodes;
  }

  /** Whether a path that leads nowhere is worth a fault. */
  boolean notesPaths() {
    return notesPaths;
  }

  /** The modules that it was made for. */
  public List<YangModule> implemented() {
    return implemented;
  }

  /** Those modules and all that they import. */
  public Collection<YangModule> modules() {
    return modules.values();
  }

  public @Nullable YangModule module(String name) {
    return modules.get(name);
  }

  public Settings settings() {
    return implemented.get(0).settings();
  }

  public Features features() {
    return features;
  }

  /** The node that holds the top-level nodes of the module of this name. */
  public synchronized SchemaNode top(YangModule wanted) {
    SchemaNode top = tops.get(wanted.name());
    if (top == null) {
      YangModule module = modules.getOrDefault(wanted.name(), wanted);
      top = new SchemaNode(this, module, NodeKind.MODULE, module.main().header());
      top.incomplete = !module.isComplete();
      tops.put(module.name(), top);
      new Overlays(expander, top, targets).apply(overlays().getOrDefault(module.name(), List.of()));
    }
    return top;
  }

  /** The node that holds a grouping's nodes, or a class's root, expanded on their own. */
  public synchronized SchemaNode standalone(Statement definition) {
    SchemaNode holder = standalones.get(definition);
    if (holder == null) {
      holder = new SchemaNode(this, definition.module(), NodeKind.STANDALONE, definition);
      standalones.put(definition, holder);
    }
    return holder;
  }

  /** The root of a class that is expanded on its own. */
  public SchemaNode rootOf(Statement classDefinition) {
    return standalone(classDefinition).declaredChildren().get(0);
  }

  /**
   * The target of a top-level {@code augment}, {@code sx:augment-structure} or {@code deviation}.
   */
  public synchronized @Nullable SchemaNode target(Statement overlay) {
    YangModule module = Overlays.firstModule(overlay);
    if (module != null) {
      top(module);
    }
    return isSilent(overlay) ? null : targets.get(overlay);
  }

  /** The faults that expansion has met so far. */
  public synchronized List<ExpansionFault> problems() {
    return List.copyOf(problems);
  }

  /** Whether expansion has passed {@link Limits#EXPANSION} and stopped. */
  public boolean isExhausted() {
    return expander.isExhausted();
  }

  /** Whether any class that has been expanded so far has a virtual object. */
  public boolean hasVirtuals() {
    return hasVirtuals;
  }

  void noteVirtual() {
    hasVirtuals = true;
  }

  /** Whether one more missing node may get a "did you mean", which takes a search. */
  public synchronized boolean takeGuess() {
    return guesses++ < Limits.GUESSES;
  }

  /** The groupings that have been expanded so far. */
  public synchronized Set<Statement> usedGroupings() {
    return new HashSet<>(expander.usedGroupings());
  }

  synchronized List<SchemaNode> expand(SchemaNode node) {
    List<SchemaNode> children = node.expandedChildren();
    if (children == null) {
      children = expander.childrenOf(node);
      node.setChildren(children);
    }
    return children;
  }

  void report(Fault fault, Site site) {
    Statement deviation =
        fault.statement().is(Keyword.DEVIATION)
            ? fault.statement()
            : fault.statement().ancestor(Keyword.DEVIATION);
    if (deviation == null || !isSilent(deviation)) {
      problems.add(new ExpansionFault(fault, site.parent(), site.origin()));
    }
  }

  private boolean isSilent(Statement overlay) {
    return undeviated != null && overlay.is(Keyword.DEVIATION) && overlay.isTopLevel();
  }

  private boolean applies(Statement overlay) {
    return !overlay.is(Keyword.DEVIATION)
        || (appliesDeviations
            && implemented.contains(overlay.module())
            && (undeviated == null || !Overlays.mayHide(overlay, undeviated)));
  }

  /** The augments and deviations, by the module that their path starts in. */
  private Map<String, List<Statement>> overlays() {
    if (overlays == null) {
      overlays = new HashMap<>();
      List<YangModule> importsFirst = new ArrayList<>(modules.values());
      Collections.reverse(importsFirst);
      importsFirst.removeAll(implemented);
      importsFirst.addAll(implemented);
      for (YangModule module : importsFirst) {
        for (Statement overlay : Overlays.of(module)) {
          YangModule first = Overlays.firstModule(overlay);
          if (first != null && applies(overlay)) {
            overlays.computeIfAbsent(first.name(), name -> new ArrayList<>()).add(overlay);
          }
        }
      }
    }
    return overlays;
  }
}
