package org.yangpp.semantics.rules.classes;

import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.rules.syntax.ArgumentRule;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.scope.Definitions;

/** A class has one root kind and one base, and only what those allow. */
public final class ClassRule extends Rule {
  public ClassRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword == Keyword.CLASS || keyword == Keyword.MIN_REVISION;
  }

  @Override
  protected void statement(Statement statement) {
    if (statement.is(Keyword.MIN_REVISION)) {
      checkRevision(statement);
      return;
    }
    YangClass type = YangClass.of(statement);
    Statement rootKind = null;
    Statement ancestry = null;
    boolean contentReported = false;
    for (Statement child : statement.children()) {
      Keyword keyword = child.keyword();
      if (YangClass.isRootKind(keyword)) {
        rootKind = exclusive(rootKind, child, "a class's root is of one kind");
      } else if (keyword == Keyword.BASE_CLASS || keyword == Keyword.PARENT_CLASS) {
        ancestry = exclusive(ancestry, child, "a derived class has the base class of its parent");
      } else if (type.isSound()) {
        checkFits(type, child);
      }
      if (!contentReported && isContent(keyword) && type.baseClass().equals("root")) {
        contentReported = true;
        report.add(
            Fault.atKeyword(
                    Code.ROOT_CLASS_CONTENT,
                    child,
                    "a root class takes its content from the YANG library, so its own is ignored")
                .hint("remove it, or change the base class"));
      }
    }
    if (type.isTooLong() && ancestry != null) {
      report.add(
          Fault.at(
              Code.LIMIT_EXCEEDED,
              ancestry,
              "this chain of parent classes is longer than the limit of " + Limits.CHAIN_LENGTH));
    }
  }

  private static boolean isContent(Keyword keyword) {
    return keyword.definesData()
        || keyword == Keyword.ACTION
        || keyword == Keyword.NOTIFICATION
        || keyword == Keyword.VIRTUAL;
  }

  private Statement exclusive(@Nullable Statement first, Statement later, String reason) {
    if (first != null && !first.is(later.keyword())) {
      report.add(
          Fault.atKeyword(
                  Code.INVALID_CLASS,
                  later,
                  "'"
                      + later.keyword()
                      + "' cannot stand beside '"
                      + first.keyword()
                      + "': "
                      + reason)
              .hint("remove one")
              .see(first, "the other one"));
    }
    return first != null ? first : later;
  }

  private void checkFits(YangClass type, Statement child) {
    boolean needsList =
        child.is(Keyword.MIN_ELEMENTS)
            || child.is(Keyword.MAX_ELEMENTS)
            || child.is(Keyword.ORDERED_BY);
    if (needsList && !type.isList() && child.parent().first(Keyword.KEY) == null) {
      report.add(
          Fault.atKeyword(
                  Code.INVALID_CLASS,
                  child,
                  "'"
                      + child.keyword()
                      + "' needs a list, and the root of "
                      + type
                      + " is a container")
              .hint("add 'key' or 'autokey'"));
    }
    Statement maximum = child.is(Keyword.ANY) ? child.first(Keyword.MAX_ELEMENTS) : null;
    if (maximum != null
        && Nodes.count(child.first(Keyword.MIN_ELEMENTS), 0)
            > Nodes.count(maximum, Long.MAX_VALUE)) {
      report.add(
          Fault.at(Code.INVALID_CLASS, maximum, "'max-elements' is less than 'min-elements'"));
    }
    if (child.is(Keyword.ANY) && child.value().equals("rpc") && type.baseClass().equals("object")) {
      report.add(
          Fault.at(Code.INVALID_CLASS, child, "an object class cannot hold an rpc")
              .hint("use 'any action'"));
    }
  }

  private void checkRevision(Statement minimum) {
    Statement parent = Definitions.target(minimum.parent());
    String revision = parent == null ? "" : parent.module().revision();
    if (parent != null
        && ArgumentRule.isDate(minimum.value())
        && revision.compareTo(minimum.value()) < 0) {
      String has = revision.isEmpty() ? "has no revision" : "is at revision " + revision;
      report.add(
          Fault.at(
                  Code.MIN_REVISION,
                  minimum,
                  "module '"
                      + parent.module()
                      + "' "
                      + has
                      + ", and this class needs "
                      + minimum.value())
              .hint("get a newer one")
              .see(parent, "the parent class"));
    }
  }
}
