package org.yangpp.semantics.schema;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Cardinality;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Substatements;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.types.YangType;

/** Applies deviations, whose order matters only within one file (RFC 7950, 7.20.3). */
final class Deviations {
  private final List<Fault> faults = new ArrayList<>();
  private final Map<SchemaNode, Statement> removedKeys = new LinkedHashMap<>();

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
    Map<ModuleFile, Deque<Statement>> byFile = new LinkedHashMap<>();
    for (Statement deviation : deviations) {
      byFile.computeIfAbsent(deviation.file(), file -> new ArrayDeque<>(1)).add(deviation);
    }
    List<Deque<Statement>> waiting = new ArrayList<>(byFile.values());
    while (!waiting.isEmpty()) {
      int next = waiting.size() == 1 ? 0 : firstThatFits(target, waiting);
      deviate(target, waiting.get(next).removeFirst());
      if (waiting.get(next).isEmpty()) {
        waiting.remove(next);
      }
    }
  }

  /** The index of the first queue whose next deviation has no fault; 0 if all have one. */
  private static int firstThatFits(SchemaNode target, List<Deque<Statement>> waiting) {
    List<Statement> before = target.editProperties();
    for (int i = 0; i < waiting.size(); i++) {
      Deviations trial = new Deviations();
      target.extras().properties = new ArrayList<>(before);
      for (Statement deviate : waiting.get(i).getFirst().all(Keyword.DEVIATE)) {
        trial.changeProperties(target, deviate);
      }
      target.extras().properties = before;
      if (trial.faults.isEmpty()) {
        return i;
      }
    }
    return 0;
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
