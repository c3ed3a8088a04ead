package org.yangpp.semantics.rules.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.Value;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.types.Values;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;

/** A default is written as the grammar of its type has it, though compilers take more. */
public final class DefaultSpellingRule extends Rule {
  /** The defaults that would be misspelled in some type. Most modules have none. */
  private final Set<Statement> suspects = new HashSet<>();

  public DefaultSpellingRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword == Keyword.DEFAULT;
  }

  @Override
  protected void statement(Statement given) {
    String text = given.value();
    if (!text.equals(text.strip()) || (text.startsWith("/") && text.contains("["))) {
      suspects.add(given);
      Statement type =
          given.parent().is(Keyword.TYPEDEF) ? given.parent().first(Keyword.TYPE) : null;
      if (type != null && !Types.of(type).alternatives().isEmpty()) {
        check(given, Types.of(type).alternatives());
      }
    }
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind.hasValue();
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    for (Statement given :
        suspects.isEmpty() ? List.<Statement>of() : node.properties(Keyword.DEFAULT)) {
      if (suspects.contains(given)) {
        check(given, Leafrefs.effectiveTypes(node));
      }
    }
  }

  private void check(Statement given, List<YangType> types) {
    String text = given.value();
    Value value = Values.read(types, text, ValueScope.of(given.file()));
    BuiltinType builtin = value.isValid() ? value.type().builtin() : BuiltinType.UNKNOWN;
    if ((builtin.isInteger() || builtin == BuiltinType.DECIMAL64) && !text.equals(text.strip())) {
      report.add(
          Fault.at(Code.DEFAULT_SPELLING, given, "a number has no white space around it")
              .guess(text.strip()));
    } else if (builtin == BuiltinType.INSTANCE_IDENTIFIER) {
      for (Expr part : XPath.parse(text).expr().flatten()) {
        if (part instanceof Expr.Binary test && test.right() instanceof Expr.Numeral key) {
          report.add(
              Fault.inValue(
                      Code.DEFAULT_SPELLING,
                      given,
                      key.start(),
                      key.end(),
                      "a value in a predicate has quotes, even if it is a number")
                  .hint("write '" + text.substring(key.start(), key.end()) + "', with the quotes"));
        }
      }
    }
  }
}
