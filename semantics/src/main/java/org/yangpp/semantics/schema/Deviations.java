package org.yangpp.semantics.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Cardinality;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Substatements;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.types.YangType;

/** Applies deviations, whose order matters only within one file (RFC 7950, 7.20.3). */
final class Deviations {
  /** Bounds the search for an order of one node's deviations. Any six need fewer trials. */
  private static final int MOST_TRIALS = 2000;

  private final List<Fault> faults = new ArrayList<>();
  private final Map<SchemaNode, Statement> removedKeys = new LinkedHashMap<>();

  private int trials;

  private Deviations() {}

  /** Applies each deviation to its target, and gives what is wrong with them. */
  static List<Fault> apply(Map<Statement, SchemaNode> targets) {
    Map<SchemaNode, List<Statement>> byTarget = new LinkedHashMap<>();
    for (Map.Entry<Statement, SchemaNode> entry : targets.entrySet()) {
      byTarget.computeIfAbsent(entry.getValue(), key -> new ArrayList<>(1)).add(entry.getKey());
    }
    Deviations run = new Deviations();
    for (Map.Entry<SchemaNode, List<Statement>> entry : byTarget.entrySet()) {
      run.applyAll(entry.getKey(), entry.getValue());
    }
    run.removeKeys();
    return run.faults;
  }

  /** One file may replace or delete what another adds, or add what another deletes. */
  private void applyAll(SchemaNode target, List<Statement> deviations) {
    List<Statement> order = new ArrayList<>();
    boolean isOfOneFile = deviations.get(0).file() == deviations.get(deviations.size() - 1).file();
    if (!isOfOneFile) {
      List<Statement> before = target.editProperties();
      trials = 0;
      order = longestOrder(target, before, deviations);
      target.extras().properties = before;
    }
    Set<Statement> all = new LinkedHashSet<>(order);
    all.addAll(deviations);
    for (Statement deviation : all) {
      deviate(target, deviation);
    }
  }

  /** As many of the deviations as apply without a fault to these properties, in that order. */
  private List<Statement> longestOrder(
      SchemaNode target, List<Statement> properties, List<Statement> waiting) {
    List<Statement> best = new ArrayList<>();
    for (int i = 0;
        i < waiting.size() && best.size() < waiting.size() && trials < MOST_TRIALS;
        i++) {
      Statement next = waiting.get(i);
      boolean isFirstOfFile = i == 0 || waiting.get(i - 1).file() != next.file();
      List<Statement> after = isFirstOfFile ? tryOut(target, properties, next) : null;
      if (after != null) {
        List<Statement> rest = new ArrayList<>(waiting);
        rest.remove(i);
        List<Statement> order = longestOrder(target, after, rest);
        order.add(0, next);
        best = order.size() > best.size() ? order : best;
      }
    }
    return best;
  }

  /** The properties that the deviation leaves; null if it has a fault. */
  private @Nullable List<Statement> tryOut(
      SchemaNode target, List<Statement> properties, Statement deviation) {
    trials++;
    Deviations trial = new Deviations();
    target.extras().properties = new ArrayList<>(properties);
    for (Statement deviate : deviation.all(Keyword.DEVIATE)) {
      trial.changeProperties(target, deviate);
    }
    return trial.faults.isEmpty() ? target.properties() : null;
  }

  private void deviate(SchemaNode target, Statement deviation) {
    for (Statement deviate : deviation.all(Keyword.DEVIATE)) {
      target.extras().amendments.add(deviate);
      target.touch();
      if (!removes(deviate)) {
        changeProperties(target, deviate);
      } else if (Nodes.isKey(target)) {
        removedKeys.putIfAbsent(target, deviate);
      } else {
        remove(target);
      }
    }
  }

  static boolean removes(Statement deviate) {
    return deviate.is(Keyword.DEVIATE) && deviate.value().equals("not-supported");
  }

  private static void remove(SchemaNode target) {
    target.removed = true;
    if (target.parent.implicit
        && target.parent.is(NodeKind.CASE)
        && target.parent.children().isEmpty()) {
      target.parent.removed = true;
    }
  }

  /** A key may go with its list, which is known only when all else is removed. */
  private void removeKeys() {
    for (Map.Entry<SchemaNode, Statement> entry : removedKeys.entrySet()) {
      SchemaNode key = entry.getKey();
      if (key.parent.isAttached()) {
        faults.add(
            Fault.at(
                    Code.INVALID_DEVIATION,
                    entry.getValue(),
                    key + " is a key of " + key.parent + ", which cannot do without it")
                .hint("remove the whole list"));
      } else {
        remove(key);
      }
    }
  }

  private void changeProperties(SchemaNode target, Statement deviate) {
    String form = deviate.value();
    for (Statement change : deviate.children()) {
      if (change.is(Keyword.EXTENSION_USE) && !form.equals("delete")) {
        target.editProperties().add(change);
      } else if (!isAllowedIn(form, change)) {
        takeAsMeant(target, change);
      } else if (Amendments.applies(target, change, Code.INVALID_DEVIATION, faults::add)) {
        switch (form) {
          case "add" -> add(target, change);
          case "replace" -> replace(target, change);
          case "delete" -> delete(target, change);
          default -> {}
        }
      }
    }
  }

  private static boolean isAllowedIn(String form, Statement change) {
    return Substatements.ofDeviate(form).cardinality(change.keyword(), true) != Cardinality.NEVER;
  }

  /**
   * Does what a change with the wrong form of {@code deviate} was for, so that no fault echoes it.
   */
  private static void takeAsMeant(SchemaNode target, Statement change) {
    Keyword keyword = change.keyword();
    String form = change.parent().value();
    boolean gives = form.equals("add") || form.equals("replace");
    if ((gives || (form.equals("delete") && keyword != Keyword.TYPE))
        && isAllowedIn("replace", change)
        && target.kind().keyword().allows(keyword)) {
      target.editProperties().removeAll(target.properties(keyword));
      if (gives) {
        target.editProperties().add(change);
      }
    }
  }

  private void add(SchemaNode target, Statement change) {
    Statement present = target.property(change.keyword());
    if (present != null && !Amendments.isRepeatable(target, change)) {
      faults.add(
          Fault.atKeyword(
                  Code.INVALID_DEVIATION,
                  change,
                  target + " already has '" + change.keyword() + "'")
              .hint("use 'deviate replace'")
              .see(present, "the present one"));
      takeAsMeant(target, change);
    } else {
      target.editProperties().add(change);
    }
  }

  private void replace(SchemaNode target, Statement change) {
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
      faults.add(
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

  private void delete(SchemaNode target, Statement change) {
    List<Statement> present = target.properties(change.keyword());
    for (Statement property : present) {
      if (property.value().equals(change.value())) {
        target.editProperties().remove(property);
        return;
      }
    }
    Fault fault =
        Fault.at(Code.INVALID_DEVIATION, change, target + " has no " + change + " to delete");
    faults.add(
        present.isEmpty()
            ? fault
            : fault
                .hint("the argument must be the same as in " + present.get(0))
                .see(present.get(0), "the present one"));
  }
}
