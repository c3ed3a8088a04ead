package org.yangpp.semantics.schema;

import java.util.List;
import java.util.function.Consumer;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Cardinality;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Substatements;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;

/**
 * What {@code refine}, {@code deviate} and {@code augment} may do to a node, and does the first.
 */
final class Amendments {
  private Amendments() {}

  static void refine(Site site, SchemaNode target, Statement refine) {
    target.extras().amendments.add(refine);
    List<Statement> properties = target.editProperties();
    for (Statement change : refine.children()) {
      Keyword keyword = change.keyword();
      if (keyword == Keyword.EXTENSION_USE) {
        properties.add(change);
      } else if (Keyword.REFINE.allows(keyword)
          && applies(target, change, Code.INVALID_REFINE, fault -> report(site, fault))) {
        if (keyword != Keyword.MUST
            && keyword != Keyword.IF_FEATURE
            && change == refine.first(keyword)) {
          properties.removeAll(Statement.all(properties, keyword));
        }
        properties.add(change);
      }
    }
  }

  static boolean isRepeatable(SchemaNode target, Statement change) {
    return target
        .kind()
        .keyword()
        .substatements()
        .cardinality(change.keyword(), true)
        .isRepeatable();
  }

  /** Whether the node can take this substatement of a refine or deviate; if not, says why. */
  static boolean applies(SchemaNode target, Statement change, Code code, Consumer<Fault> faults) {
    Keyword keyword = change.keyword();
    Substatements allowed = target.kind().keyword().substatements();
    if (!canChange(target, change)) {
      faults.accept(
          Fault.atKeyword(code, change, "'" + keyword + "' does not apply to " + target)
              .see(target.statement(), "the target"));
      return false;
    }
    if (keyword == Keyword.DEFAULT
        && allowed.cardinality(keyword, change.file().isYang11()) == Cardinality.NEVER) {
      faults.accept(
          Fault.atKeyword(
                  Code.WRONG_YANG_VERSION, change, "a default on a leaf-list needs YANG 1.1")
              .hint("add 'yang-version 1.1;' to the module"));
      return false;
    }
    if (!isRepeatable(target, change) && change != change.parent().first(keyword)) {
      if (keyword == Keyword.DEFAULT && change.file().isYang11()) {
        faults.accept(Fault.atKeyword(code, change, target + " can have only one default"));
      }
      return false;
    }
    return true;
  }

  private static boolean canChange(SchemaNode target, Statement change) {
    Keyword keyword = change.keyword();
    boolean isAllowed = target.kind().keyword().allows(keyword);
    if (!change.parent().parent().is(Keyword.USES)) {
      return isAllowed;
    }
    // RFC 7950, 7.13.2 has a list of its own.
    return switch (keyword) {
      case DESCRIPTION, REFERENCE -> true;
      case CONFIG -> target.kind().isData();
      default -> isAllowed && target.kind().isData();
    };
  }

  static boolean takesNodes(SchemaNode target) {
    return target.kind().hasChildren() && !target.kind().isOperation();
  }

  static boolean canAugment(Site site, SchemaNode target, Statement augment) {
    if (takesNodes(target)) {
      return true;
    }
    // Published modules attach extensions to any node in this way.
    boolean onlyAnnotates = augment.first(Keyword.EXTENSION_USE) != null;
    for (Statement child : augment.children()) {
      onlyAnnotates &=
          !child.keyword().definesData() && NodeKind.definedBy(child.keyword()) == null;
    }
    if (!onlyAnnotates) {
      List<Name> steps = ParsedArguments.nodeId(augment).steps();
      Name last = steps.get(steps.size() - 1);
      report(
          site,
          Fault.inValue(
                  Code.INVALID_AUGMENT,
                  augment,
                  last.start(),
                  last.end(),
                  target + " cannot be augmented")
              .hint(
                  target.kind().isOperation()
                      ? "augment its input or output"
                      : "it holds no nodes"));
    }
    return false;
  }

  static boolean canAdd(Site site, SchemaNode target, Statement statement) {
    if (statement.is(Keyword.CASE) && !target.is(NodeKind.CHOICE)) {
      report(
          site,
          Fault.atKeyword(
              Code.INVALID_AUGMENT,
              statement,
              "a case can only be added to a choice, not to " + target));
      target.incomplete = true;
      return false;
    }
    if (statement.is(Keyword.USES) && target.is(NodeKind.CHOICE)) {
      report(
          site,
          Fault.atKeyword(
                  Code.AUGMENT_WITHOUT_CASE,
                  statement,
                  "'uses' cannot stand directly in an augment of " + target)
              .hint("put it in a 'case'"));
    } else if (statement.is(Keyword.CHOICE)
        && target.is(NodeKind.CHOICE)
        && !statement.file().isYang11()) {
      report(
          site,
          Fault.atKeyword(
                  Code.CHOICE_IN_CHOICE,
                  statement,
                  "a choice directly in " + target + " needs YANG 1.1")
              .hint("put it in a 'case'"));
    }
    return true;
  }

  private static void report(Site site, Fault fault) {
    site.parent().schema.report(fault, site);
  }
}
