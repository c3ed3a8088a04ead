package org.yangpp.semantics.export.translate;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.PlainPath;
import org.yangpp.semantics.xpath.XPathFunction;

/** Writes a {@link PlainPath} with the prefixes of a translated file, unless YANG 1.1 lacks it. */
record PathRewriter(TargetScope scope) implements PlainPath.Naming {
  /** The paths of the leafrefs among a type's alternatives. */
  static List<Statement> leafrefPaths(@Nullable YangType type) {
    return type == null
        ? List.of()
        : type.alternatives().stream().map(YangType::path).filter(Objects::nonNull).toList();
  }

  /** Reports each call that only YANG++ has. */
  static void checkFunctions(Statement statement, Consumer<Fault> report) {
    for (Expr expr : ParsedArguments.xpath(statement).expr().flatten()) {
      if (expr instanceof Expr.Call call && isOfYangpp(XPathFunction.calledBy(call, statement))) {
        Name name = call.function();
        String message = "YANG 1.1 has no compare()";
        report.accept(
            Fault.inValue(Code.UNTRANSLATABLE, statement, name.start(), name.end(), message)
                .hint("compare the key leafs themselves"));
      }
    }
  }

  private static boolean isOfYangpp(@Nullable XPathFunction function) {
    return function != null && function.since() == XPathFunction.Since.YANGPP;
  }

  /** {@code context} is the node that the result starts from. */
  String rewrite(SchemaNode owner, Statement statement, SchemaNode context) {
    if (!statement.is(Keyword.DEFAULT)) {
      checkFunctions(statement, scope.faults()::add);
    }
    String plain = PlainPath.of(owner, statement, context, this);
    if (statement.is(Keyword.PATH) && XPath.parseLeafref(plain).error() != null) {
      scope.refuse(
          statement,
          "here this path is '" + plain + "', which a leafref cannot have",
          "bind the reference point, or map the virtual object, so that the path only goes up and then down");
    }
    return plain;
  }

  @Override
  public String of(YangModule module, String name, boolean mayBeBare, Statement from) {
    return mayBeBare && scope.target().imports().isOwn(module)
        ? name
        : scope.qualified(module, name, from);
  }

  @Override
  public void unbound(Statement from) {
    scope.refuse(from, "this class path leads to no instance here", "bind its reference point");
  }
}
