package org.yangpp.semantics.rules.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.edit.Removal;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Fixer;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.rules.syntax.GrammarRule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.NodePlacement;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.SchemaNode.Role;
import org.yangpp.semantics.schema.StepNames;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.YangType;

/** A list in configuration has a key, made of its own leafs (RFC 7950, 7.8.2). */
public final class KeyRule extends Rule {
  public KeyRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind == NodeKind.LIST;
  }

  @Override
  protected void node(SchemaNode list, boolean isNew) {
    Statement key = list.property(Keyword.KEY);
    Statement autokey = list.property(Keyword.AUTOKEY);
    if (key == null && autokey == null) {
      checkKeyless(list);
    } else if (key != null && autokey != null) {
      Statement later = key.start() > autokey.start() ? key : autokey;
      report.add(
          list,
          Fault.atKeyword(Code.INVALID_KEY, later, list + " cannot have both 'key' and 'autokey'")
              .hint("remove one"));
    } else if (key != null) {
      Set<String> names = new HashSet<>();
      for (NodeId id : ParsedArguments.nodeIds(key)) {
        if (id.error() == null && !id.absolute() && id.steps().size() == 1) {
          checkKey(list, key, id.steps().get(0), names);
        }
      }
    }
  }

  private void checkKeyless(SchemaNode list) {
    boolean isConfig =
        list.role() == Role.CONFIG
            || (list.role() == Role.UNDECIDED
                && Nodes.configSource(list) != null
                && !report.isLeftToUses(list));
    if (isConfig
        && !list.isInVirtual()
        && !Nodes.isInStructuralClass(list)
        && !Nodes.isInBrokenClass(list)
        && list.statement().first(Keyword.UNKNOWN) == null
        && !GrammarRule.isDamaged(list.statement())) {
      report.add(
          list,
          Fault.at(
                  Code.MISSING_KEY, list.statement(), list + " is configuration, so it needs a key")
              .hint("add 'key', or 'config false;'"),
          madeConfigBy(list));
    }
  }

  /** The {@code config true} that has taken the place of a {@code config false} on or above it. */
  private static @Nullable Statement madeConfigBy(SchemaNode list) {
    for (SchemaNode at = list; !at.isTop(); at = at.parent()) {
      if ("false".equals(at.statement().valueOf(Keyword.CONFIG))) {
        return at.property(Keyword.CONFIG);
      }
    }
    return null;
  }

  private void checkKey(SchemaNode list, Statement key, Name name, Set<String> names) {
    SchemaNode leaf = Nodes.named(list, key, list.module().name(), name.local());
    if (leaf != null && leaf.role() != list.role() && list.role() == Role.CONFIG) {
      Statement config = leaf.property(Keyword.CONFIG);
      report.add(
          leaf,
          Fault.at(
                  Code.INVALID_KEY,
                  config != null ? config : leaf.statement(),
                  "key " + leaf + " is state, but its list is configuration")
              .hint("a key has the 'config' of its list"));
    }
    if (!key.file().declares(name.prefix())) {
      return;
    }
    if (key.file().moduleOf(name.prefix()) != key.module()) {
      report.add(list, at(key, name, "a key cannot be in another module").guess(name.local()));
    } else if (!names.add(name.local())) {
      report.add(list, at(key, name, "'" + name + "' is already a key").hint("name it once"));
    } else if (leaf == null) {
      if (!list.isIncomplete() && !list.isInVirtual()) {
        boolean isInChoice = list.dataChild(list.module().name(), name.local()) != null;
        Fault fault = at(key, name, list + " has no leaf '" + name + "'");
        report.add(
            list,
            isInChoice
                ? fault.hint("a key cannot stand in a choice")
                : fault.guess(StepNames.guess(name, list.children(), key.file(), list.module())));
      }
    } else if (!leaf.is(NodeKind.LEAF)) {
      report.add(
          list,
          at(key, name, "a key must be a leaf, not " + leaf).see(leaf.statement(), "defined here"));
    } else if (leaf.parent() != list && Nodes.isInBrokenClass(list)) {
      // The list may be the one whose mapping failed.
      return;
    } else if (leaf.parent() != list) {
      Statement mapped = leaf.statement();
      report.add(
          list,
          Fault.at(
                  Code.INVALID_KEY,
                  mapped,
                  leaf
                      + " takes the place of the key '"
                      + name
                      + "', so it must be a direct child of "
                      + list)
              .see(key, "the key"));
    } else if (isAugmented(leaf)) {
      report.add(
          list,
          at(key, name, "a key cannot come from an 'augment'")
              .hint("define it in the list")
              .see(leaf.statement(), "defined here"));
    } else {
      report.add(list, statusFault(list, key, name, leaf));
      checkLeaf(list, key, name, leaf);
    }
  }

  private static boolean isAugmented(SchemaNode leaf) {
    List<Statement> introducers = leaf.introducers();
    Statement outermost = introducers.isEmpty() ? null : introducers.get(introducers.size() - 1);
    return outermost != null
        && outermost.is(Keyword.AUGMENT)
        && (outermost.isTopLevel() || outermost.parent().is(Keyword.USES));
  }

  /** RFC 7950, 7.21.2: a {@code key} or {@code unique} refers to its leafs. */
  static @Nullable Fault statusFault(
      SchemaNode list, Statement statement, Name name, SchemaNode leaf) {
    Status status = Status.statedBy(leaf.property(Keyword.STATUS));
    if (status == Status.CURRENT || leaf.statement().module() != statement.module()) {
      return null;
    }
    Status own = Nodes.statedStatus(list).orOlder(Status.around(statement));
    return status.compareTo(own) <= 0
        ? null
        : Fault.inValue(
                Code.STATUS_REFERENCE,
                statement,
                name.start(),
                name.end(),
                own
                    + " "
                    + list
                    + " cannot have "
                    + status
                    + " "
                    + leaf
                    + " in its '"
                    + statement.keyword()
                    + "'")
            .hint("give the list 'status " + status + ";' too")
            .see(leaf.statement(), "defined here");
  }

  private void checkLeaf(SchemaNode list, Statement key, Name name, SchemaNode leaf) {
    YangType type = leaf.type();
    checkDefault(key, leaf);
    if (!key.file().isYang11()) {
      if (list.schema().features().areRestricted()
          && !leaf.isEnabled()
          && Nodes.isPresent(list)
          && !Nodes.isInStandaloneGrouping(list)) {
        report.add(
            list,
            at(key, name, "key " + leaf + " depends on a feature that is disabled")
                .hint("give the list the same 'if-feature'")
                .see(leaf.statement(), "defined here"));
      }
      if (type != null && type.builtin() == BuiltinType.EMPTY) {
        report.add(
            list,
            Fault.inValue(
                    Code.WRONG_YANG_VERSION,
                    key,
                    name.start(),
                    name.end(),
                    "a key of type empty needs YANG 1.1")
                .hint(GrammarRule.ADD_VERSION));
      }
      return;
    }
    for (Keyword keyword : List.of(Keyword.WHEN, Keyword.IF_FEATURE)) {
      for (Statement condition : leaf.conditions(keyword)) {
        String message = "key " + leaf + " cannot have '" + keyword + "'";
        // A grouping's leaf is not at fault for being made a key elsewhere.
        boolean isBeside =
            condition.file() == key.file() && key.parent().range().encloses(condition.range());
        report.add(
            list,
            isBeside
                ? Fault.atKeyword(Code.INVALID_KEY, condition, message).hint("put it on the list")
                : at(key, name, message).see(condition, "the condition"),
            isBeside ? null : condition);
      }
    }
  }

  /** A leaf that comes from a grouping may need its default where it is no key. */
  private void checkDefault(Statement key, SchemaNode leaf) {
    Statement given = leaf.property(Keyword.DEFAULT);
    if (given != null
        && (Nodes.isAmendment(given)
            ? given.parent().is(Keyword.DEVIATE) || NodePlacement.encloses(key.parent(), given)
            : given.parent().parent() == key.parent())) {
      report.add(
          Fault.at(Code.IGNORED_DEFAULT, given, leaf + " is a key, so its default is ignored")
              .hint("remove it")
              .see(key, "the key")
              .fix(KeyRule::removeDefault));
    }
  }

  private static List<Fix> removeDefault(Fixer.Request request) {
    return List.of(
        Fix.of("Remove the default", request.file(), Removal.of(List.of(request.statement()))));
  }

  private static Fault at(Statement key, Name name, String message) {
    return Fault.inValue(Code.INVALID_KEY, key, name.start(), name.end(), message);
  }
}
