package org.yangpp.semantics.rules.modules;

import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.BuiltinType;

/** No two definitions of a kind share a name, or hide one another (RFC 7950, 6.2.1). */
public final class DuplicateRule extends Rule {
  public DuplicateRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return switch (keyword) {
      case TYPEDEF, GROUPING, IDENTITY, FEATURE, EXTENSION, CLASS -> true;
      default -> false;
    };
  }

  @Override
  protected void statement(Statement definition) {
    Keyword kind = definition.keyword();
    String name = definition.value();
    if (kind == Keyword.TYPEDEF && BuiltinType.named(name) != null) {
      report.add(
          Fault.at(Code.DUPLICATE_DEFINITION, definition, "'" + name + "' is a built-in type")
              .hint("give the typedef another name"));
      return;
    }
    Statement first = Definitions.find(definition, kind, new Name(null, name, 0, name.length()));
    if (first != null && first != definition) {
      String where = first.file() == definition.file() ? "" : " in '" + first.file().name() + "'";
      report.add(
          Fault.at(
                  Code.DUPLICATE_DEFINITION, definition, definition + " is already defined" + where)
              .hint("remove or rename one")
              .see(first, "the first one"));
    } else if (!definition.isTopLevel()) {
      Statement outer = Definitions.findLocal(definition.parent().parent(), kind, name);
      outer = outer != null ? outer : definition.module().definitions(kind).get(name);
      if (outer != null) {
        report.add(
            Fault.at(
                    Code.DUPLICATE_DEFINITION,
                    definition,
                    definition + " hides one of an enclosing scope")
                .hint("rename one")
                .see(outer, "the hidden one"));
      }
    }
  }
}
