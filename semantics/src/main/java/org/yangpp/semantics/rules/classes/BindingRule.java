package org.yangpp.semantics.rules.classes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.yangpp.parser.argument.ClassPoint;
import org.yangpp.parser.argument.Expr;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.rules.xpath.MissingSteps;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.settings.ClassMapping;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.ClassPaths;
import org.yangpp.semantics.xpath.PathBinder;
import org.yangpp.semantics.xpath.PathSource;

/**
 * A final use binds each reference point that a path needs, to an instance of the point's class.
 */
public final class BindingRule extends Rule {
  /** The points that each final use leaves unbound. */
  private final Map<ClassInstance, List<ReferencePoint>> unbound = new LinkedHashMap<>();

  public BindingRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword == Keyword.BIND_CLASSREF;
  }

  @Override
  protected void statement(Statement binding) {
    Statement used = Definitions.target(binding.parent());
    ClassPoint written = ClassPoint.parse(binding.value());
    if (used == null || !YangClass.of(used).isComplete() || written == null) {
      return;
    }
    List<ReferencePoint> meant = YangClass.pointsBoundBy(binding);
    Statement first =
        meant.size() == 1 ? YangClass.bindingOf(meant.get(0), binding.parent()) : null;
    Statement path = binding.first(Keyword.PATH);
    if (meant.isEmpty()) {
      String prefix = written.className().prefix();
      boolean lacksModule =
          binding.file().declares(prefix) && binding.file().moduleOf(prefix) == null;
      if (lacksModule || !YangClass.of(used).knowsAllPoints()) {
        return;
      }
      List<String> known = new ArrayList<>();
      for (ReferencePoint point : YangClass.of(used).bindablePoints()) {
        known.add(binding.value().contains("::") ? point.spellingIn(binding.file()) : point.name());
      }
      report.add(
          Fault.at(
                  Code.INVALID_BINDING,
                  binding,
                  used + " has no reference point '" + binding.value() + "'")
              .hint(known.isEmpty() ? "it has none" : "it has " + String.join(", ", known))
              .guess(Spelling.closest(binding.value(), known)));
    } else if (meant.size() > 1) {
      report.add(
          Fault.at(
                  Code.INVALID_BINDING,
                  binding,
                  "'" + binding.value() + "' can mean " + meant.get(0) + " or " + meant.get(1))
              .hint("write class::point"));
    } else if (first != binding) {
      report.add(
          Fault.at(
                  Code.INVALID_BINDING,
                  binding,
                  "reference point '" + meant.get(0) + "' is already bound")
              .hint("remove one binding")
              .see(first, "the first binding"));
    } else if (path != null
        && ParsedArguments.xpath(path).error() == null
        && !leadsToOneNode(ParsedArguments.xpath(path).expr())) {
      report.add(
          Fault.at(
                  Code.INVALID_BINDING,
                  path,
                  "expected a path to an instance of " + meant.get(0).target())
              .hint("name each node on the way"));
    }
  }

  /** Whether it is a path without wildcards and searches, whose end is known from the schema. */
  private static boolean leadsToOneNode(Expr expr) {
    if (!(expr instanceof Expr.Location path)) {
      return expr instanceof Expr.ClassRoot
          || (expr instanceof Expr.Call call && call.function().local().equals("current"));
    }
    for (Expr.Step step : path.steps()) {
      boolean isNamedChild = step.axis() == Expr.Axis.CHILD && step.test() == Expr.Test.NAME;
      if (!isNamedChild && step.axis() != Expr.Axis.PARENT && step.axis() != Expr.Axis.SELF) {
        return false;
      }
    }
    return path.from() == null || path.from() instanceof Expr.Root || leadsToOneNode(path.from());
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind != NodeKind.MODULE && kind != NodeKind.STANDALONE;
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    ClassInstance instance = node.instance();
    if ((instance == null && node.bringer() == null) || Nodes.isInStandaloneGrouping(node)) {
      return;
    }
    Statement use = instance == null ? null : instance.use();
    for (Statement binding : use == null ? List.<Statement>of() : use.all(Keyword.BIND_CLASSREF)) {
      checkTarget(node, binding);
    }
    ClassMapping mapping = instance == null ? null : instance.mapping();
    if (instance != null && mapping != null && !instance.isBroken()) {
      instance.implemented().bindablePoints().forEach(point -> checkMapped(instance, point));
    }
    for (Statement expression :
        node.top().is(NodeKind.MODULE) ? expressionsOf(node) : List.<Statement>of()) {
      noteUnbound(node, expression);
    }
  }

  private static List<Statement> expressionsOf(SchemaNode node) {
    List<Statement> expressions = new ArrayList<>(node.conditions(Keyword.WHEN));
    expressions.addAll(node.properties(Keyword.MUST));
    YangType type = node.type();
    for (YangType alternative : type == null ? List.<YangType>of() : type.alternatives()) {
      if (alternative.path() != null) {
        expressions.add(alternative.path());
      }
    }
    for (Statement binding : node.statement().all(Keyword.BIND_CLASSREF)) {
      expressions.addAll(binding.all(Keyword.PATH));
    }
    return expressions;
  }

  private void noteUnbound(SchemaNode node, Statement expression) {
    for (Expr.ClassRoot root :
        expression.value().contains("::")
            ? ClassrefRule.classRoots(expression)
            : List.<Expr.ClassRoot>of()) {
      ClassPaths.Start start = ClassPaths.start(node, expression, root);
      if (start != null
          && start.point() != null
          && start.instance() != null
          && start.binder() == null
          && !hasStrayBinding(start.instance())) {
        List<ReferencePoint> points =
            unbound.computeIfAbsent(start.instance().outermost(), key -> new ArrayList<>());
        if (points.stream().noneMatch(start.point()::isSame)) {
          points.add(start.point());
        }
      }
    }
  }

  /** The settings are checked on their own, but a relative path has a meaning only here. */
  private void checkMapped(ClassInstance instance, ReferencePoint point) {
    String path = ClassPaths.mappedPath(instance, point);
    PathSource source = path == null ? null : PathSource.ofClassMap(instance.root(), path);
    if (source == null || source.parsed().error() != null || PathSource.isAbsolute(source.text())) {
      return;
    }
    if (ClassPaths.misses(source, point)) {
      report.add(
          instance.root(),
          Fault.at(
                  Code.INVALID_CLASS_MAP,
                  instance.root().statement(),
                  "from here, the path '"
                      + path
                      + "' with which the class map binds '"
                      + point.name()
                      + "' leads to no instance of "
                      + point.target())
              .hint("a relative path starts at the root of this instance")
              .see(point.statement(), "the reference point"));
    }
  }

  private void checkTarget(SchemaNode root, Statement binding) {
    List<ReferencePoint> meant = YangClass.pointsBoundBy(binding);
    Statement path = binding.first(Keyword.PATH);
    if (meant.size() != 1 || path == null || ParsedArguments.xpath(path).error() != null) {
      return;
    }
    PathBinder.Listener steps =
        new PathBinder.Listener() {
          @Override
          public void name(
              Expr.Step step, List<SchemaNode> from, List<SchemaNode> matched, boolean certain) {
            if (matched.isEmpty() && certain) {
              report.add(root, MissingSteps.fault(Code.UNKNOWN_NODE, root, path, step, from));
            }
          }

          @Override
          public void aboveRoot(Expr.Step step) {
            report.add(
                root,
                Fault.inValue(
                    Code.INVALID_BINDING,
                    path,
                    step.start(),
                    step.end(),
                    "this '..' leads above the root"));
          }
        };
    List<SchemaNode> found = new PathBinder(root, path, steps).bind();
    SchemaNode target = found == null || found.get(0).is(NodeKind.STANDALONE) ? null : found.get(0);
    if (target != null && !ClassPaths.mayFit(target, meant.get(0))) {
      ClassInstance other = target.instance();
      String what =
          other == null
              ? target + " is no class instance"
              : target + " is an instance of " + other.implemented();
      report.add(
          root,
          Fault.at(Code.INVALID_BINDING, path, what)
              .hint(
                  "the path must reach an instance of "
                      + meant.get(0).target()
                      + ", or of a class derived from it")
              .see(target.statement(), "the node that it reaches"));
    }
  }

  @Override
  protected void module(YangModule module) {
    for (Map.Entry<ClassInstance, List<ReferencePoint>> entry : unbound.entrySet()) {
      Statement use = entry.getKey().use();
      if (use != null) {
        StringJoiner names = new StringJoiner("', '", "'", "'");
        entry.getValue().forEach(point -> names.add(point.spellingIn(use.file())));
        List<ReferencePoint> bindable = entry.getKey().specified().bindablePoints();
        boolean isFromClassMap = bindable.stream().noneMatch(entry.getValue().get(0)::isSame);
        report.add(
            entry.getKey().root(),
            Fault.at(
                    Code.UNBOUND_CLASSREF,
                    use,
                    "this use of " + entry.getKey().implemented() + " does not bind " + names)
                .hint(
                    isFromClassMap
                        ? "add \"bind\" to its entry in \"classMap\""
                        : "add a 'bind-classref' with the path of an instance")
                .see(entry.getValue().get(0).statement(), "declared here"));
      }
    }
  }

  /** Whether a binding names no point; that is reported, and is likely the one that is missing. */
  private static boolean hasStrayBinding(ClassInstance instance) {
    Statement use = instance.use();
    if (use != null
        && (use.first(Keyword.UNKNOWN) != null
            || use.all(Keyword.BIND_CLASSREF).stream()
                .anyMatch(binding -> YangClass.pointsBoundBy(binding).isEmpty()))) {
      return true;
    }
    ClassMapping mapping = instance.mapping();
    for (String key : mapping == null ? Set.<String>of() : mapping.bind().keySet()) {
      if (instance.implemented().bindablePoints().stream()
          .noneMatch(point -> point.isNamedInClassMap(key))) {
        return true;
      }
    }
    ClassInstance enclosing = instance.enclosing();
    return enclosing != null && hasStrayBinding(enclosing);
  }
}
