package org.yangpp.semantics.xpath;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * Writes an expression as plain XPath on the effective tree: class paths become plain paths, and
 * each step leads to the node that it is bound to, under that node's name. Data is checked with
 * this text and a translation prints it, so the two cannot differ.
 */
public final class PlainPath {
  /** How the result names what other modules define. */
  public interface Naming {
    /**
     * A node's or an identity's name.
     *
     * @param mayBeBare whether the author left the prefix out
     */
    String of(YangModule module, String name, boolean mayBeBare, Statement from);

    /** Hears of a class path that leads to no instance. Its place in the result matches nothing. */
    void unbound(Statement from);
  }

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

  private final BoundSteps bound;
  private final String text;
  private final Statement statement;
  private final SchemaNode context;
  private final Naming naming;
  private final boolean goesInPredicate;

  /** Where the result {@code goesInPredicate}, only current() finds the context. */
  private PlainPath(PathSource source, SchemaNode context, Naming naming, boolean goesInPredicate) {
    this.goesInPredicate = goesInPredicate;
    this.context = context;
    this.naming = naming;
    bound = new BoundSteps(source);
    text = source.text();
    statement = source.statement();
  }

  /**
   * The expression of a {@code must}, {@code when} or {@code path}, or the default of an
   * instance-identifier.
   *
   * @param context the node from which the result will be evaluated
   */
  public static String of(
      SchemaNode owner, Statement statement, SchemaNode context, Naming naming) {
    PathSource source = PathSource.of(owner, statement);
    PlainPath writer = new PlainPath(source, context, naming, false);
    Expr expr = source.expr();
    return Edit.applyAll(writer.text, List.of(writer.replacing(expr, false)));
  }

  /** Whether a mapping has renamed, moved or removed a node that the expression depends on. */
  public static boolean isRerouted(SchemaNode owner, Statement statement) {

    BoundSteps bound = new BoundSteps(PathSource.of(owner, statement));
    return bound.isRerouted() || bound.context() != PathBinder.contextOf(owner, statement);
  }

  private Edit replacing(Expr expr, boolean inPredicate) {
    return new Edit(new TextRange(expr.start(), expr.end()), write(expr, inPredicate));
  }

  /** {@code inPredicate} if the part stands in a predicate of this expression. */
  private String write(Expr expr, boolean inPredicate) {
    if (expr instanceof Expr.Literal literal) {
      return literal(literal);
    }
    List<Edit> parts = new ArrayList<>();
    if (expr instanceof Expr.Location || isPathStart(expr)) {
      Route route = route(expr, inPredicate, parts);
      // A path that keeps its steps keeps its layout too.
      return route.isChanged() ? route.toString() : edited(expr.start(), expr.end(), parts);
    }
    if (expr instanceof Expr.Binary binary) {
      parts.add(replacing(binary.left(), inPredicate));
      parts.add(replacing(binary.right(), inPredicate));
    } else if (expr instanceof Expr.Negation negation) {
      parts.add(replacing(negation.operand(), inPredicate));
    } else if (expr instanceof Expr.Filter filter) {
      parts.add(replacing(filter.primary(), inPredicate));
      filter.predicates().forEach(predicate -> parts.add(replacing(predicate, true)));
    } else if (expr instanceof Expr.Call call) {
      call.arguments().forEach(argument -> parts.add(replacing(argument, inPredicate)));
      if (parts.isEmpty() && !inPredicate && READ_CONTEXT.contains(call.function().toString())) {
        Route moved = fromContext(goesInPredicate, bound.context());
        return call.function() + "(" + (moved.isChanged() ? moved : "") + ")";
      }
    }
    return edited(expr.start(), expr.end(), parts);
  }

  private static boolean isPathStart(Expr expr) {
    return expr instanceof Expr.ClassRoot
        || (expr instanceof Expr.Call call && call.function().toString().equals("current"));
  }

  /** The route of a path or of its start. Adds the edits that would do if it kept its steps. */
  private Route route(Expr expr, boolean inPredicate, List<Edit> inPlace) {
    if (expr instanceof Expr.ClassRoot root) {
      return classRoot(root, inPredicate || goesInPredicate);
    }
    if (!(expr instanceof Expr.Location path)) {
      return fromContext(true, bound.context());
    }
    Expr from = path.from();
    Route route;
    if (from == null) {
      route = inPredicate ? new Route(null) : fromContext(goesInPredicate, bound.context());
    } else if (from instanceof Expr.Root) {
      route = new Route("");
    } else if (isPathStart(from)) {
      route = route(from, inPredicate, inPlace);
    } else {
      inPlace.add(replacing(from, inPredicate));
      String head = edited(path.start(), path.steps().get(0).start(), inPlace).strip();
      route = new Route(head.endsWith("/") ? head.substring(0, head.length() - 1) : head);
    }
    boolean wantsPrefixes = route.isChanged() && route.isAbsolute() && route.hasPrefix();
    path.steps().forEach(step -> add(route, step, wantsPrefixes, inPlace));
    return route;
  }

  private Route fromContext(boolean needsCurrent, SchemaNode target) {
    Route route = new Route(needsCurrent ? "current()" : null);
    route.walk(context, target, node -> nameOf(node, true));
    return route;
  }

  private Route classRoot(Expr.ClassRoot written, boolean needsCurrent) {
    ClassPaths.Start start = bound.start(written);
    PathSource binding = start == null ? null : start.binding();
    Route route;
    if (start != null && start.point() == null && start.instance() != null) {
      route = fromContext(needsCurrent, start.root());
    } else if (start != null && binding != null && start.isBound()) {
      route =
          new PlainPath(binding, context, naming, needsCurrent)
              .route(binding.expr(), false, new ArrayList<>());
    } else {
      naming.unbound(statement);
      route = new Route("/unbound");
    }
    route.markChanged();
    return route;
  }

  private void add(Route route, Expr.Step step, boolean wantsPrefix, List<Edit> inPlace) {
    List<Edit> parts = new ArrayList<>();
    step.predicates().forEach(predicate -> parts.add(replacing(predicate, true)));
    BoundSteps.Hop hop = bound.hop(step);
    Name name = step.name();
    boolean mayBeBare = name == null || (name.prefix() == null && !wantsPrefix);
    if (hop != null && hop.isDeadEnd()) {
      // No node that merely has the name of the removed one may take its place.
      parts.add(Edit.insert(step.end(), statement.is(Keyword.PATH) ? "" : "[false()]"));
    } else if (hop != null && hop.isDetour()) {
      route.walk(hop.from(), hop.to(), node -> nameOf(node, mayBeBare));
      String whole = edited(step.start(), step.end(), parts);
      route.addPredicates(parts.isEmpty() ? "" : whole.substring(whole.indexOf('[')));
      return;
    }
    if (name != null) {
      parts.add(new Edit(new TextRange(name.start(), name.end()), nameOf(step, mayBeBare)));
    }
    inPlace.addAll(parts);
    route.add(
        step,
        text.startsWith("//", step.start()) ? "" : edited(step.start(), step.end(), parts),
        hop == null ? null : hop.from());
  }

  private String nameOf(Expr.Step step, boolean mayBeBare) {
    Name name = requireNonNull(step.name());
    SchemaNode node = bound.node(step);
    if (node != null) {
      return nameOf(node, mayBeBare);
    }
    YangModule module = bound.source().moduleOf(name);
    boolean isAnyName = name.prefix() == null && step.test() == Expr.Test.ANY_NAME;
    return module == null || isAnyName
        ? name.toString()
        : naming.of(module, name.local(), mayBeBare, statement);
  }

  private String nameOf(SchemaNode node, boolean mayBeBare) {
    String name = Name.withoutBrackets(node.name());
    // The nodes of a grouping take the namespace of whoever uses it.
    return node.top().is(NodeKind.STANDALONE)
        ? name
        : naming.of(node.module(), name, mayBeBare, statement);
  }

  private String literal(Expr.Literal literal) {
    Statement identity = bound.identity(literal);
    String quote = text.substring(literal.start(), literal.start() + 1);
    return identity == null
        ? text.substring(literal.start(), literal.end())
        : quote + naming.of(identity.module(), identity.value(), false, statement) + quote;
  }

  /** A part of the text, with edits that lie inside it. */
  private String edited(int start, int end, List<Edit> edits) {
    List<Edit> shifted = new ArrayList<>();
    for (Edit edit : edits) {
      shifted.add(
          new Edit(
              new TextRange(edit.range().start() - start, edit.range().end() - start),
              edit.replacement()));
    }
    return Edit.applyAll(text.substring(start, end), shifted);
  }
}
