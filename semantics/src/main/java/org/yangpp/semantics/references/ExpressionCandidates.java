package org.yangpp.semantics.references;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.parser.syntax.Argument;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.StepNames;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.ClassPaths;
import org.yangpp.semantics.xpath.PathBinder;
import org.yangpp.semantics.xpath.XPathFunction;

/** What can follow in an XPath expression or a leafref path. */
final class ExpressionCandidates implements PathBinder.Listener {
  private static final String SEPARATORS = "/[](),=!<>|+*@'\"";

  private final Offers offers;
  private final Statement statement;
  private final boolean isPath;
  private @Nullable List<SchemaNode> reached;
  private boolean isAtRoot;
  private boolean asBit;
  private boolean asIdentity;

  ExpressionCandidates(Offers offers) {
    this.offers = offers;
    statement = offers.statement;
    isPath = statement.is(Keyword.PATH);
  }

  void find(Sites sites) {
    offers.startAfter(SEPARATORS);
    int colons = offers.word().indexOf("::");
    if (colons > 0 && Expr.Axis.named(offers.word().substring(0, colons)) != null) {
      offers.startAt(offers.before().length() + colons + 2);
    }
    if (!isPath && addQuotedNames(sites)) {
      return;
    }
    XPath parsed = XPath.parse(offers.before() + Offers.CURSOR);
    for (Expr part : parsed.expr().flatten()) {
      if (part instanceof Expr.Literal literal && isAtCursor(literal)) {
        offers.startAt(literal.start() + 1);
        sites.search(statement.parent(), outer -> addValues(parsed.expr(), outer));
        addAnyIdentityIfUnknown(parsed.expr());
        return;
      }
      if (part instanceof Expr.Location path
          && !path.steps().isEmpty()
          && isAtCursor(path.steps().get(path.steps().size() - 1))) {
        sites.search(statement.parent(), outer -> addSteps(parsed.expr(), path, outer));
        addOtherStarts(path);
        if (isPath && offers.before().isEmpty()) {
          addAbsoluteStarts(sites);
        }
        return;
      }
    }
    if (!isPath
        && offers.before().endsWith(" ")
        && parsed.error() != null
        && parsed.error().range().start() == offers.before().length()) {
      offers.addWords(List.of("and", "or", "div", "mod"));
    }
  }

  /** Where a call takes the name of an identity or a bit, and its quotes are not typed yet. */
  private boolean addQuotedNames(Sites sites) {
    String quote = innerQuote();
    if (quote == null || !offers.before().stripTrailing().endsWith(",")) {
      return false;
    }
    Expr expr = XPath.parse(offers.before() + quote + Offers.CURSOR + quote).expr();
    for (Expr part : expr.flatten()) {
      Expr.Literal name =
          part instanceof Expr.Call call ? ExpressionNames.namingLiteral(call) : null;
      if (name != null && name.value().equals(Offers.CURSOR)) {
        offers.surround(
            quote,
            quote,
            () -> {
              sites.search(statement.parent(), outer -> addValues(expr, outer));
              addAnyIdentityIfUnknown(expr);
            });
        return true;
      }
    }
    return false;
  }

  /** The quote that needs no escape in the argument; null if its strings use both. */
  private @Nullable String innerQuote() {
    String text = statement.file().text();
    TextRange argument = statement.argumentRange();
    List<String> quotes =
        Argument.parts(text, argument.start(), argument.end()).stream()
            .map(part -> text.startsWith("'", part.start()) ? "\"" : "'")
            .distinct()
            .toList();
    return quotes.size() == 1 ? quotes.get(0) : null;
  }

  private void addAbsoluteStarts(Sites sites) {
    if (XPath.parse("/" + Offers.CURSOR).expr() instanceof Expr.Location path) {
      offers.surround(
          "/", "", () -> sites.search(statement.parent(), outer -> addSteps(path, path, outer)));
    }
  }

  private static boolean isAtCursor(Expr.Literal literal) {
    return literal.value().endsWith(Offers.CURSOR);
  }

  private static boolean isAtCursor(Expr.Step step) {
    return step.name() != null && step.name().local().equals(Offers.CURSOR);
  }

  private @Nullable List<SchemaNode> reach(PathBinder binder, Expr expr) {
    reached = null;
    binder.bind(expr);
    return reached;
  }

  private boolean addValues(Expr expr, SchemaNode outer) {
    List<SchemaNode> nodes = reach(Sites.binder(statement, outer, this), expr);
    if (nodes == null) {
      return false;
    }
    List<YangType> types = ValueNames.typesOf(nodes);
    BuiltinType only = asIdentity ? BuiltinType.IDENTITYREF : asBit ? BuiltinType.BITS : null;
    // Compared as a string, an identity always has its prefix.
    offers.addValues(
        types.stream().filter(type -> only == null || type.builtin() == only).toList(),
        !asIdentity);
    return ValueNames.areKnown(types);
  }

  private void addAnyIdentityIfUnknown(Expr expr) {
    for (Expr part : expr.flatten()) {
      Expr.Literal literal =
          part instanceof Expr.Call call && XPathFunction.takesIdentity(call)
              ? ExpressionNames.namingLiteral(call)
              : null;
      if (literal != null && isAtCursor(literal) && !asIdentity) {
        offers.addDefinitions(Keyword.IDENTITY, false, identity -> true);
      }
    }
  }

  private boolean addSteps(Expr expr, Expr.Location path, SchemaNode outer) {
    PathBinder binder = Sites.binder(statement, outer, this);
    List<SchemaNode> parents = reach(binder, expr);
    if (parents == null) {
      return false;
    }
    isAtRoot = !parents.isEmpty() && parents.stream().allMatch(node -> node.is(NodeKind.MODULE));
    int count = path.steps().size();
    Name previous = count < 2 ? null : path.steps().get(count - 2).name();
    boolean prefixOwn =
        offers.typedPrefix() != null
            || (previous != null ? previous.prefix() != null : path.from() instanceof Expr.Root);
    SchemaNode owner = Sites.owner(statement, outer);
    YangModule unprefixed =
        owner == outer && statement.parent().is(Keyword.AUGMENT)
            ? statement.module()
            : owner.module();
    for (SchemaNode parent :
        path.steps().get(count - 1).axis() == Expr.Axis.CHILD ? parents : List.<SchemaNode>of()) {
      for (SchemaNode child : binder.childrenOf(parent)) {
        boolean isItself = isPath && child == owner && child.kind().hasValue() && !isInPredicate();
        if (fits(child, path) && !isItself) {
          boolean inClassAlone =
              child.top().statement().is(Keyword.CLASS) && offers.typedPrefix() == null;
          offers.addNode(
              inClassAlone
                  ? Name.withoutBrackets(child.name())
                  : StepNames.of(child, statement.file(), unprefixed, prefixOwn),
              child);
        }
      }
    }
    // The top of a grouping, and the root, have more children where the grouping is used.
    boolean inGrouping =
        owner.top().statement().is(Keyword.GROUPING) && offers.typedPrefix() == null;
    return parents.stream()
        .noneMatch(parent -> parent.is(NodeKind.STANDALONE) || (inGrouping && parent.isTop()));
  }

  private boolean isInPredicate() {
    return offers.before().lastIndexOf('[') > offers.before().lastIndexOf(']');
  }

  private boolean startsRightSide() {
    return offers.before().stripTrailing().endsWith("=");
  }

  private boolean fits(SchemaNode node, Expr.Location path) {
    if (!isPath) {
      return true;
    }
    if (isInPredicate()) {
      return path.from() != null || (!startsRightSide() && Nodes.isKey(node));
    }
    if (statement.parent().is(Keyword.BIND_CLASSREF)) {
      return statement.parent().parent().is(Keyword.USES_CLASS)
          && YangClass.pointsBoundBy(statement.parent()).stream()
              .anyMatch(point -> leadsToInstance(node, point));
    }
    return (path.from() != null || path.steps().size() > 1)
        && (node.kind().hasValue() || node.kind().hasChildren());
  }

  private static boolean leadsToInstance(SchemaNode node, ReferencePoint point) {
    return ClassPaths.fits(node, point)
        || node.children().stream()
            .anyMatch(child -> child.kind().isData() && leadsToInstance(child, point));
  }

  /** Adds what is no node: {@code ..}, functions and the roots of classes. */
  private void addOtherStarts(Expr.Location path) {
    List<Expr.Step> earlier = path.steps().subList(0, path.steps().size() - 1);
    boolean isFirst = earlier.isEmpty() && path.from() == null;
    if (isPath && isInPredicate() && isFirst) {
      if (startsRightSide()) {
        offers.add("current", NameKind.FUNCTION, null);
      }
      return;
    }
    YangClass around = YangClass.around(statement);
    if (around != null && (isFirst || (earlier.isEmpty() && path.from() instanceof Expr.Root))) {
      around
          .points()
          .forEach(
              point ->
                  offers.add(
                      point.spellingIn(statement.file()), NameKind.POINT, point.statement()));
      if (isFirst) {
        offers.add("::", NameKind.CLASS, around.statement());
      }
    }
    if (offers.typedPrefix() != null) {
      return;
    }
    if (!isAtRoot
        && (path.from() == null || path.from() instanceof Expr.Call)
        && earlier.stream().allMatch(step -> step.axis() == Expr.Axis.PARENT)) {
      offers.addWords(List.of(".."));
    }
    for (XPathFunction function :
        isFirst && !isPath ? XPathFunction.all() : List.<XPathFunction>of()) {
      boolean isAvailable =
          function.since() == XPathFunction.Since.YANG_1_0
              || (statement.file().isYang11()
                  && (function.since() == XPathFunction.Since.YANG_1_1
                      || statement.module().settings().allowsClasses()));
      if (isAvailable) {
        offers.add(function.name(), NameKind.FUNCTION, null);
      }
    }
  }

  @Override
  public void name(
      Expr.Step step, List<SchemaNode> from, List<SchemaNode> matched, boolean certain) {
    if (isAtCursor(step)) {
      reached = from;
    }
  }

  @Override
  public void call(Expr.Call call, @Nullable List<SchemaNode> firstArgument) {
    Expr.Literal literal = ExpressionNames.namingLiteral(call);
    if (literal != null && isAtCursor(literal) && firstArgument != null) {
      reached = firstArgument;
      asIdentity = XPathFunction.takesIdentity(call);
      asBit = !asIdentity;
    }
  }

  @Override
  public void comparison(List<SchemaNode> nodes, Expr.Literal literal) {
    if (isAtCursor(literal)) {
      reached = nodes;
    }
  }
}
