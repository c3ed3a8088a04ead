package org.yangpp.semantics.xpath;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.types.Values;

/** What {@link PathBinder} makes of each part of one expression. */
final class BoundSteps implements PathBinder.Listener {
  /** A step between two nodes of the effective tree. */
  record Hop(SchemaNode from, SchemaNode to, Expr.Axis axis) {
    /** Whether it names a virtual object that a deviation has removed. */
    boolean isDeadEnd() {
      return axis == Expr.Axis.CHILD && from.isAttached() && !to.isAttached();
    }

    /** Whether a mapping has put the two further apart than the one step that is written. */
    boolean isDetour() {
      SchemaNode upper = asStep(axis == Expr.Axis.CHILD ? from : to);
      SchemaNode lower = asStep(axis == Expr.Axis.CHILD ? to : from);
      return !upper.isTop() && asStep(lower.dataParent()) != upper;
    }
  }

  private final PathSource source;
  private final SchemaNode context;
  private final IdentityHashMap<Expr.Step, Hop> hops = new IdentityHashMap<>();
  private final IdentityHashMap<Expr.Step, SchemaNode> nodes = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, ClassPaths.Start> starts = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, Boolean> isIdentity = new IdentityHashMap<>();

  BoundSteps(PathSource source) {
    this.source = source;
    PathBinder binder = new PathBinder(source, this);
    context = binder.context();
    binder.bind();
  }

  /** In XPath, an operation's input or output goes by the operation's name. */
  private static SchemaNode asStep(SchemaNode node) {
    return node.kind().isParameters() ? node.parent() : node;
  }

  PathSource source() {
    return source;
  }

  /** The node that the author's relative paths start from. */
  SchemaNode context() {
    return context;
  }

  boolean isRerouted() {
    return hops.values().stream().anyMatch(hop -> hop.isDetour() || hop.isDeadEnd())
        || nodes.entrySet().stream()
            .anyMatch(entry -> isRenamed(entry.getKey().name(), entry.getValue()));
  }

  private static boolean isRenamed(@Nullable Name written, SchemaNode node) {
    return written != null && !written.local().equals(node.name());
  }

  @Nullable Hop hop(Expr.Step step) {
    return hops.get(step);
  }

  /** The node whose name the step stands for. */
  @Nullable SchemaNode node(Expr.Step step) {
    return nodes.get(step);
  }

  ClassPaths.@Nullable Start start(Expr.ClassRoot written) {
    return starts.get(written);
  }

  /** The identity that a literal names: by its use, or else by having a prefix and such a name. */
  @Nullable Statement identity(Expr.Literal literal) {
    Name name = Name.of(literal.value());
    YangModule module = source.moduleOfPrefix(name.prefix());
    return module != null && isIdentity.getOrDefault(literal, name.prefix() != null)
        ? module.definitions(Keyword.IDENTITY).get(name.local())
        : null;
  }

  @Override
  public void hop(Expr.Step step, @Nullable SchemaNode from, SchemaNode to) {
    nodes.putIfAbsent(step, asStep(to.concrete()));
    if (from != null && from.schema().hasVirtuals()) {
      hops.putIfAbsent(step, new Hop(from.concrete(), to.concrete(), step.axis()));
    }
  }

  @Override
  public void classRoot(Expr.ClassRoot written, ClassPaths.@Nullable Start start) {
    if (start != null) {
      starts.put(written, start);
    }
  }

  @Override
  public void call(Expr.Call call, @Nullable List<SchemaNode> firstArgument) {
    if (XPathFunction.takesIdentity(call) && call.arguments().size() == 2) {
      isIdentity.put(call.arguments().get(1), true);
    }
  }

  @Override
  public void comparison(List<SchemaNode> compared, Expr.Literal literal) {
    for (SchemaNode node : compared) {
      ValueScope scope = ValueScope.of(source.statement().file());
      Statement named = Values.read(Leafrefs.effectiveTypes(node), literal.value(), scope).source();
      if (named != null && named.is(Keyword.IDENTITY)) {
        isIdentity.put(literal, true);
      } else if (node.kind().hasValue() && !source.namesModules()) {
        isIdentity.putIfAbsent(literal, false);
      }
    }
  }
}
