package org.yangpp.semantics.references;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.PathBinder;
import org.yangpp.semantics.xpath.XPathFunction;

/** The names in an XPath expression or a leafref path. */
final class ExpressionNames implements PathBinder.Listener {
  private final Names names;
  private final Statement statement;
  private int steps;
  private int matchedSteps;
  private boolean typesKnown;

  private ExpressionNames(Names names) {
    this.names = names;
    statement = names.statement();
  }

  static void add(Names names, Expr expr, Sites sites) {
    ExpressionNames listener = new ExpressionNames(names);
    expr.flatten().forEach(listener::addWritten);
    sites.search(names.statement().parent(), outer -> listener.bind(expr, outer));
  }

  private boolean bind(Expr expr, SchemaNode outer) {
    matchedSteps = 0;
    typesKnown = true;
    Sites.binder(statement, outer, this).bind(expr);
    return matchedSteps == steps && typesKnown;
  }

  /** Adds what can be told without a tree. */
  private void addWritten(Expr expr) {
    if (expr instanceof Expr.Location path) {
      for (Expr.Step step : path.steps()) {
        if (step.name() != null && step.test() == Expr.Test.NAME) {
          names.add(NameKind.NODE, step.name(), null);
          steps++;
        } else if (step.name() != null) {
          names.addPrefix(step.name());
        }
      }
    } else if (expr instanceof Expr.Call call) {
      names.add(NameKind.FUNCTION, call.function(), null);
      Expr.Literal literal = namingLiteral(call);
      if (literal != null && XPathFunction.takesIdentity(call)) {
        names.addDefined(Keyword.IDENTITY, nameIn(literal));
      }
    } else if (expr instanceof Expr.ClassRoot root && root.point() != null) {
      YangClass around = YangClass.around(statement);
      ReferencePoint point = around == null ? null : around.point(root.point(), statement);
      names.addDefined(Keyword.CLASS, root.point().className());
      names.add(
          NameKind.POINT,
          root.point().point(),
          point == null ? null : Target.of(point.statement()));
    } else if (expr instanceof Expr.Literal literal) {
      // A prefix and one of that module's identities are no coincidence, whatever the other
      // operand.
      Name name = nameIn(literal);
      if (name.prefix() != null && Definitions.find(statement, Keyword.IDENTITY, name) != null) {
        names.addDefined(Keyword.IDENTITY, name);
      }
    }
  }

  /** The literal with which a call names an identity or a bit of its first argument. */
  static Expr.@Nullable Literal namingLiteral(Expr.Call call) {
    boolean names =
        XPathFunction.takesIdentity(call) || call.function().local().equals("bit-is-set");
    return names
            && call.arguments().size() > 1
            && call.arguments().get(1) instanceof Expr.Literal literal
        ? literal
        : null;
  }

  private static Name nameIn(Expr.Literal literal) {
    return ValueNames.shifted(Name.of(literal.value()), literal.start() + 1);
  }

  @Override
  public void name(
      Expr.Step step, List<SchemaNode> from, List<SchemaNode> matched, boolean certain) {

    matchedSteps += matched.isEmpty() ? 0 : 1;
  }

  @Override
  public void hop(Expr.Step step, @Nullable SchemaNode from, SchemaNode to) {
    Name name = step.name();
    if (name != null) {
      names.add(NameKind.NODE, name, Target.ofStep(to, name.local()));
    }
  }

  @Override
  public void call(Expr.Call call, @Nullable List<SchemaNode> firstArgument) {
    Expr.Literal literal = namingLiteral(call);
    if (literal != null && firstArgument != null && !XPathFunction.takesIdentity(call)) {
      comparison(firstArgument, literal);
    }
  }

  @Override
  public void comparison(List<SchemaNode> nodes, Expr.Literal literal) {
    for (SchemaNode node : nodes) {
      List<YangType> types = ValueNames.typesOf(List.of(node));
      typesKnown &= ValueNames.areKnown(types);
      ValueNames.add(names, literal.value(), literal.start() + 1, types);
    }
  }
}
