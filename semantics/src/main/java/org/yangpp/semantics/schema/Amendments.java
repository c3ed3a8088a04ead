package org.yangpp.semantics.schema;

import java.util.List;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Cardinality;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Substatements;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.types.YangType;

/**
 * What {@code refine}, {@code deviate} and {@code augment} may do to a node, and does the first
 * two.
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
          && applies(site, target, change, Code.INVALID_REFINE)) {
        if (keyword != Keyword.MUST
            && keyword != Keyword.IF_FEATURE
            && change == refine.first(keyword)) {
          properties.removeAll(Statement.all(properties, keyword));
        }
        properties.add(change);
      }
    }
  }

  static void deviate(Site site, SchemaNode target, Statement deviation) {
    for (Statement deviate : deviation.all(Keyword.DEVIATE)) {
      target.extras().amendments.add(deviate);
      List<Statement> properties = target.editProperties();
      String form = deviate.value();
      if (form.equals("not-supported")) {
        remove(site, target, deviate);
        continue;
      }
      for (Statement change : deviate.children()) {
        if (change.is(Keyword.EXTENSION_USE) && !form.equals("delete")) {
          properties.add(change);
        } else if (Substatements.ofDeviate(form).cardinality(change.keyword(), true)
                != Cardinality.NEVER
            && applies(site, target, change, Code.INVALID_DEVIATION)) {
          switch (form) {
            case "add" -> add(site, target, change);
            case "replace" -> replace(site, target, change);
            case "delete" -> delete(site, target, change);
            default -> {}
          }
        }
      }
    }
  }

  private static void remove(Site site, SchemaNode target, Statement deviate) {
    if (Nodes.isKey(target) && !target.parent.removed && !isRemovedToo(target.parent, deviate)) {
      report(
          site,
          Fault.at(
                  Code.INVALID_DEVIATION,
                  deviate,
                  target + " is a key of " + target.parent + ", which cannot do without it")
              .hint("remove the whole list"));
      return;
    }
    target.removed = true;
    if (target.parent.implicit
        && target.parent.is(NodeKind.CASE)
        && target.parent.children().isEmpty()) {
      target.parent.removed = true;
    }
  }

  /** Whether a deviation beside this one removes the list, or a node above it. */
  private static boolean isRemovedToo(SchemaNode list, Statement deviate) {
    String path = deviate.parent().value();
    for (Statement other : deviate.parent().parent().all(Keyword.DEVIATION)) {
      if (path.startsWith(other.value() + "/")
          && "not-supported".equals(other.valueOf(Keyword.DEVIATE))) {
        return true;
      }
    }
    return !list.isAttached();
  }

  private static void add(Site site, SchemaNode target, Statement change) {
    Statement present = target.property(change.keyword());
    if (present != null && !isRepeatable(target, change)) {
      report(
          site,
          Fault.atKeyword(
                  Code.INVALID_DEVIATION,
                  change,
                  target + " already has '" + change.keyword() + "'")
              .hint("use 'deviate replace'")
              .see(present, "the present one"));
    } else {
      target.editProperties().add(change);
    }
  }

  private static void replace(Site site, SchemaNode target, Statement change) {
    Keyword keyword = change.keyword();
    List<Statement> present = target.properties(keyword);
    YangType type = target.type();
    // Every node has a 'config', stated or not. A class may also replace what is only implied.
    boolean isImplied =
        (keyword != Keyword.DEFAULT && keyword != Keyword.UNITS)
            || (type != null && type.inherited(keyword) != null);
    boolean isOfClass = !change.parent().parent().isTopLevel();
    if (present.isEmpty()
        && keyword != Keyword.CONFIG
        && keyword != Keyword.TYPE
        && !(isOfClass && isImplied)) {
      report(
          site,
          Fault.atKeyword(
                  Code.INVALID_DEVIATION, change, target + " has no '" + keyword + "' to replace")
              .hint("use 'deviate add'"));
      return;
    }
    if (change == change.parent().first(keyword)) {
      target.editProperties().removeAll(present);
    }
    target.editProperties().add(change);
  }

  private static void delete(Site site, SchemaNode target, Statement change) {
    List<Statement> present = target.properties(change.keyword());
    for (Statement property : present) {
      if (property.value().equals(change.value())) {
        target.editProperties().remove(property);
        return;
      }
    }
    Fault fault =
        Fault.at(Code.INVALID_DEVIATION, change, target + " has no " + change + " to delete");
    report(
        site,
        present.isEmpty()
            ? fault
            : fault
                .hint("the argument must be the same as in " + present.get(0))
                .see(present.get(0), "the present one"));
  }

  private static boolean isRepeatable(SchemaNode target, Statement change) {
    return target
        .kind()
        .keyword()
        .substatements()
        .cardinality(change.keyword(), true)
        .isRepeatable();
  }

  private static boolean applies(Site site, SchemaNode target, Statement change, Code code) {
    Keyword keyword = change.keyword();
    Substatements allowed = target.kind().keyword().substatements();
    if (!canChange(target, change)) {
      report(
          site,
          Fault.atKeyword(code, change, "'" + keyword + "' does not apply to " + target)
              .see(target.statement(), "the target"));
      return false;
    }
    if (keyword == Keyword.DEFAULT
        && allowed.cardinality(keyword, change.file().isYang11()) == Cardinality.NEVER) {
      report(
          site,
          Fault.atKeyword(
                  Code.WRONG_YANG_VERSION, change, "a default on a leaf-list needs YANG 1.1")
              .hint("add 'yang-version 1.1;' to the module"));
      return false;
    }
    if (!isRepeatable(target, change) && change != change.parent().first(keyword)) {
      if (keyword == Keyword.DEFAULT && change.file().isYang11()) {
        report(site, Fault.atKeyword(code, change, target + " can have only one default"));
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

  static boolean canAugment(Site site, SchemaNode target, Statement augment) {
    if (target.kind().hasChildren() && !target.kind().isOperation()) {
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
