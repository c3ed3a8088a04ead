package org.yangpp.semantics.export.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.types.Values;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.ClassPaths;
import org.yangpp.semantics.xpath.Leafrefs;
import org.yangpp.semantics.xpath.PathBinder;

/**
 * Rewrites an XPath expression for its place in a translation: class paths become plain paths,
 * names take the target file's prefixes, and relative paths allow for a context node that moved.
 */
final class PathRewriter implements PathBinder.Listener {
  /** The functions that read the context node when they have no argument. */
  private static final Set<String> READ_CONTEXT =
      Set.of(
          "string",
          "string-length",
          "normalize-space",
          "number",
          "name",
          "local-name",
          "namespace-uri");

  private final TargetScope scope;
  private final SchemaNode owner;
  private final Statement statement;
  private final SchemaNode context;
  private final int shift;
  private final Map<Integer, SchemaNode> nodesByOffset = new HashMap<>();
  private final Set<Integer> identityOffsets = new HashSet<>();
  private final Set<Integer> textOffsets = new HashSet<>();
  private final List<Expr> predicates = new ArrayList<>();
  private final List<Edit> edits = new ArrayList<>();
  private @Nullable Expr rewrittenStart;

  /** The result starts from {@code context}: the statement's context node, or one below it. */
  PathRewriter(TargetScope scope, SchemaNode owner, Statement statement, SchemaNode context) {
    this.scope = scope;
    this.owner = owner;
    this.statement = statement;
    this.context = context;
    shift = levelsUpTo(PathBinder.contextOf(owner, statement));
  }

  /** The paths of the leafrefs among a type's alternatives. */
  static List<Statement> leafrefPaths(@Nullable YangType type) {
    return type == null
        ? List.of()
        : type.alternatives().stream().map(YangType::path).filter(Objects::nonNull).toList();
  }

  /** Reports each call that only YANG++ has. */
  static void checkFunctions(Statement statement, Consumer<Fault> report) {
    for (Expr expr : ParsedArguments.xpath(statement).expr().flatten()) {
      if (expr instanceof Expr.Call call && call.function().toString().equals("compare")) {
        Name name = call.function();
        String message = "YANG 1.1 has no compare()";
        report.accept(
            Fault.inValue(Code.UNTRANSLATABLE, statement, name.start(), name.end(), message)
                .hint("compare the key leafs themselves"));
      }
    }
  }

  String rewrite() {
    if (!statement.is(Keyword.DEFAULT)) {
      checkFunctions(statement, scope.faults()::add);
    }
    String rewritten = rewrite(false);
    if (statement.is(Keyword.PATH) && XPath.parseLeafref(rewritten).error() != null) {
      scope.refuse(
          statement,
          "with its binding this path is '" + rewritten + "', which a leafref cannot have",
          "bind the reference point with a path that a leafref could have");
    }
    return rewritten;
  }

  private String rewrite(boolean inPredicate) {
    Expr expr =
        (statement.is(Keyword.DEFAULT)
                ? XPath.parse(statement.value())
                : ParsedArguments.xpath(statement))
            .expr();
    new PathBinder(owner, statement, this).bind(expr);
    expr.flatten().forEach(part -> visit(part, inPredicate));
    return Edit.applyAll(statement.value(), edits);
  }

  @Override
  public void name(
      Expr.Step step, List<SchemaNode> from, List<SchemaNode> matched, boolean certain) {
    if (!matched.isEmpty()) {
      SchemaNode node = matched.get(0);
      nodesByOffset.put(step.start(), node.kind().isParameters() ? node.parent() : node);
    }
  }

  @Override
  public void call(Expr.Call call, @Nullable List<SchemaNode> firstArgument) {
    if (call.function().local().startsWith("derived-from") && call.arguments().size() == 2) {
      identityOffsets.add(call.arguments().get(1).start());
    }
  }

  @Override
  public void comparison(List<SchemaNode> nodes, Expr.Literal literal) {
    for (SchemaNode node : nodes) {
      Statement source =
          Values.read(
                  Leafrefs.effectiveTypes(node), literal.value(), ValueScope.of(statement.file()))
              .source();
      if (source != null && source.is(Keyword.IDENTITY)) {
        identityOffsets.add(literal.start());
      } else if (node.kind().hasValue()) {
        textOffsets.add(literal.start());
      }
    }
  }

  /** Collects the edits. In a predicate, only current() finds the context node. */
  private void visit(Expr expr, boolean goesInPredicate) {
    boolean isNested =
        predicates.stream()
            .anyMatch(each -> each.start() <= expr.start() && expr.end() <= each.end());
    boolean inPredicate = goesInPredicate || isNested;
    if (expr instanceof Expr.Location path) {
      rewrittenStart = path.from();
      path.steps().forEach(step -> predicates.addAll(step.predicates()));
      String start = path.from() instanceof Expr.ClassRoot root ? startOf(root, inPredicate) : null;
      if (start != null || (path.from() == null && !isNested)) {
        edits.add(joining(start != null ? start : upwards(shift, inPredicate), path));
      }
      boolean followsPrefixes = start != null && start.startsWith("/") && start.contains(":");
      path.steps().forEach(step -> rename(step, followsPrefixes));
    } else if (expr instanceof Expr.Filter filter) {
      predicates.addAll(filter.predicates());
    } else if (expr instanceof Expr.ClassRoot root && root != rewrittenStart) {
      String start = startOf(root, inPredicate);
      replace(root.start(), root.end(), start.isEmpty() ? "." : start);
    } else if (expr instanceof Expr.Call call) {
      moveContext(call, isNested);
    } else if (expr instanceof Expr.Literal literal) {
      requalify(literal);
    }
  }

  /** Puts {@code start} in place of all that stands before the first step that leads anywhere. */
  private Edit joining(String start, Expr.Location path) {
    int from = path.start();

    Expr.Step first = path.steps().isEmpty() ? null : path.steps().get(0);
    if (first == null || statement.value().startsWith("//", first.start())) {
      int to = first == null ? path.end() : first.start();
      return new Edit(new TextRange(from, to), start.isEmpty() ? "." : start);
    }
    if (first.axis() == Expr.Axis.SELF && first.abbreviated() && !start.isEmpty()) {
      return new Edit(new TextRange(from, first.end()), start);
    }
    return new Edit(new TextRange(from, first.start()), start.isEmpty() ? "" : start + "/");
  }

  private void moveContext(Expr.Call call, boolean isNested) {
    String name = call.function().toString();
    if (shift > 0 && name.equals("current")) {
      replace(call.start(), call.end(), upwards(shift, true));
    } else if (shift > 0
        && !isNested
        && call.arguments().isEmpty()
        && READ_CONTEXT.contains(name)) {
      replace(call.start(), call.end(), name + "(" + upwards(shift, false) + ")");
    }
  }

  private String startOf(Expr.ClassRoot written, boolean inPredicate) {
    ClassPaths.Start start = ClassPaths.start(owner, statement, written);
    if (start != null && start.point() == null && Nodes.isWithin(context, start.root())) {
      return upwards(levelsUpTo(start.root()), inPredicate);
    }
    ClassInstance binder = start == null ? null : start.binder();
    if (start == null || binder == null || start.root().top().is(NodeKind.STANDALONE)) {
      scope.refuse(
          statement, "this class path leads to no instance here", "bind its reference point");
      return "/unbound";
    }
    Statement path = start.binding() == null ? null : start.binding().first(Keyword.PATH);
    if (path != null) {
      return new PathRewriter(scope, binder.root(), path, context).rewrite(inPredicate).strip();
    }
    StringBuilder absolute = new StringBuilder();
    for (SchemaNode at = start.root(); !at.isTop(); at = at.dataParent()) {
      absolute.insert(0, "/" + scope.qualified(at.module(), at.name(), statement));
    }
    return absolute.toString();
  }

  private void rename(Expr.Step step, boolean wantsPrefix) {
    Name name = step.name();
    if (name == null) {
      return;
    }
    SchemaNode node = nodesByOffset.get(step.start());
    YangModule named =
        name.prefix() == null ? owner.module() : statement.file().moduleOf(name.prefix());
    YangModule module = node != null ? node.module() : named;
    String local = node != null ? node.name() : name.local();
    // The nodes of a grouping take the namespace of whoever uses it.
    boolean isBare =
        module == null
            || (node != null && node.top().is(NodeKind.STANDALONE))
            || (name.prefix() == null && !wantsPrefix && scope.target().imports().isOwn(module));
    replace(
        name.start(),
        name.end(),
        isBare ? local : scope.qualified(requireNonNull(module), local, statement));
  }

  private void requalify(Expr.Literal literal) {
    Name name = Name.of(literal.value());
    boolean mayBeIdentity =
        identityOffsets.contains(literal.start())
            || (name.prefix() != null && !textOffsets.contains(literal.start()));
    Statement identity = mayBeIdentity ? Definitions.find(statement, Keyword.IDENTITY, name) : null;
    if (identity != null) {
      String qualified = scope.qualified(identity.module(), identity.value(), statement);
      replace(literal.start() + 1, literal.end() - 1, qualified);
    }
  }

  private void replace(int start, int end, String text) {
    edits.add(new Edit(new TextRange(start, end), text));
  }

  private int levelsUpTo(SchemaNode ancestor) {
    return depthOf(context) - depthOf(ancestor);
  }

  private static int depthOf(SchemaNode node) {
    boolean isStep = !node.kind().isChoiceOrCase() && !node.kind().isParameters();
    return node.isTop() ? 0 : depthOf(node.parent()) + (isStep ? 1 : 0);
  }

  private static String upwards(int levels, boolean fromCurrent) {
    List<String> steps = new ArrayList<>(fromCurrent ? List.of("current()") : List.of());
    steps.addAll(Collections.nCopies(levels, ".."));
    return String.join("/", steps);
  }
}
