package org.yangpp.semantics.rules.classes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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
import org.yangpp.semantics.scope.Definitions;

/** Reference points name classes, and class paths name reference points. */
public final class ClassrefRule extends Rule {
  private final List<ReferencePoint> declared = new ArrayList<>();
  private final Set<Statement> used = new HashSet<>();

  public ClassrefRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword == Keyword.CLASSREF
        || keyword == Keyword.MUST
        || keyword == Keyword.WHEN
        || keyword == Keyword.PATH;
  }

  @Override
  protected void statement(Statement statement) {
    if (statement.is(Keyword.CLASSREF)) {
      checkDeclaration(statement);
    } else if (statement.value().contains("::")) {
      for (Expr.ClassRoot root : classRoots(statement)) {
        checkUse(statement, root);
      }
    }
  }

  /** The starts of the class paths in a statement's expression. */
  static List<Expr.ClassRoot> classRoots(Statement statement) {
    List<Expr.ClassRoot> roots = new ArrayList<>();
    for (Expr expr : ParsedArguments.xpath(statement).expr().flatten()) {
      if (expr instanceof Expr.ClassRoot root) {
        roots.add(root);
      }
    }
    return roots;
  }

  private void checkDeclaration(Statement classref) {
    ClassPoint written = ClassPoint.parse(classref.value());
    ReferencePoint point = ReferencePoint.declaredBy(classref);
    if (point == null) {
      report.add(
          written == null
              ? null
              : Definitions.whyUnknown(classref, Keyword.CLASS, written.className(), List.of()));
      return;
    }
    for (ReferencePoint other : YangClass.of(classref.parent()).points()) {
      if (other.isSame(point)) {
        if (other.statement() == classref) {
          declared.add(point);
        } else {
          report.add(
              Fault.at(
                      Code.DUPLICATE_DEFINITION,
                      classref,
                      "reference point '" + point + "' is already declared")
                  .hint("remove this one")
                  .see(other.statement(), "the first one"));
        }
        return;
      }
    }
  }

  private void checkUse(Statement statement, Expr.ClassRoot root) {
    YangClass lexical = YangClass.around(statement);
    ClassPoint written = root.point();
    ReferencePoint point =
        lexical == null || written == null ? null : lexical.point(written, statement);
    if (lexical != null && written != null && point == null) {
      // With a typo in its class or prefix, the path still means the point of that name.
      lexical.points().stream()
          .filter(each -> each.name().equals(written.point().local()))
          .forEach(each -> used.add(each.statement()));
    }
    if (point != null) {
      used.add(point.statement());
    } else if (ParsedArguments.xpath(statement).error() != null) {
      return;
    } else if (lexical == null) {
      report.add(
          Fault.inValue(
                  Code.UNKNOWN_CLASSREF,
                  statement,
                  root.start(),
                  root.end(),
                  "a class path is allowed only inside a class")
              .hint("write a plain path"));
    } else if (written != null && lexical.isSound()) {
      report.add(undeclared(statement, lexical, written));
    }
  }

  private @Nullable Fault undeclared(Statement statement, YangClass lexical, ClassPoint written) {
    List<String> known = new ArrayList<>();
    for (Statement each : lexical.chain()) {
      for (Statement classref : each.all(Keyword.CLASSREF)) {
        ReferencePoint point = ReferencePoint.declaredBy(classref);
        if (point == null) {
          // That declaration is reported, and may be the one that is meant.
          return null;
        }
        known.add(point.spellingIn(statement.file()));
      }
    }
    if (!statement.file().declares(written.className().prefix())) {
      return Definitions.unknownPrefix(statement, written.className());
    }
    if (statement.file().moduleOf(written.className().prefix()) == null) {
      return null;
    }
    String guess = Spelling.closest(written.toString(), known);
    for (ReferencePoint point : lexical.points()) {
      if (point.spellingIn(statement.file()).equals(guess)) {
        used.add(point.statement());
      }
    }
    return Fault.inValue(
            Code.UNKNOWN_CLASSREF,
            statement,
            written.className().start(),
            written.point().end(),
            lexical + " has no reference point '" + written + "'")
        .hint("declare it with 'classref \"" + written + "\";'")
        .guess(guess);
  }

  @Override
  protected void module(YangModule module) {
    for (ReferencePoint point : declared) {
      if (!used.contains(point.statement()) && YangClass.of(point.statement().parent()).isSound()) {
        report.add(
            Fault.at(
                    Code.UNUSED_CLASSREF,
                    point.statement(),
                    "no path uses reference point '" + point + "'")
                .hint("remove it"));
      }
    }
  }
}
