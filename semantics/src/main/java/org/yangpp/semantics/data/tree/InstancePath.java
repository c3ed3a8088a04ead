package org.yangpp.semantics.data.tree;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.types.ValueScope;

/** An instance-identifier, resolved against the schema. */
public record InstancePath(List<Step> steps) {
  /**
   * One node on the way.
   *
   * @param values a list's keys in their order, or the value of a leaf-list's entry
   * @param position from 1, for an entry that has no key; else 0
   */
  public record Step(NodeSpec spec, List<LeafValue> values, int position) {}

  static String predicate(String name, String value) {
    char quote = value.contains("'") ? '"' : '\'';
    return "[" + name + "=" + quote + value + quote + "]";
  }

  /** The path as XML has it, with module names for prefixes; adds those modules to {@code used}. */
  public String toXml(Set<YangModule> used) {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      addModules(step, used);
      String prefix = step.spec.module().name() + ":";
      append(text.append('/').append(prefix).append(step.spec.name()), step, prefix);
    }
    return text.toString();
  }

  private static void addModules(Step step, Set<YangModule> used) {
    used.add(step.spec.module());
    for (LeafValue value : step.values) {
      Statement identity = value.identity();
      if (identity != null) {
        used.add(identity.module());
      }
    }
  }

  /**
   * Predicates such as {@code [name='a']} in their canonical form; null if they pick no entry.
   *
   * @param used null for JSON; for XML it gets the modules whose names are used as prefixes
   */
  public static @Nullable String keysOf(
      NodeSpec list, String text, ValueScope scope, @Nullable Set<YangModule> used) {
    InstancePath path = new InstancePathReader(list.schema(), scope).readKeys(list, text);
    if (path == null || path.steps.isEmpty()) {
      return null;
    }
    Step step = path.steps.get(path.steps.size() - 1);
    if (used != null) {
      addModules(step, used);
    }
    StringBuilder keys = new StringBuilder();
    append(keys, step, used == null ? "" : list.module().name() + ":");
    return keys.toString();
  }

  /** The path as JSON has it, which is its canonical form here. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      append(text.append('/').append(step.spec.memberName()), step, "");
    }
    return text.toString();
  }

  private static void append(StringBuilder text, Step step, String prefix) {
    List<NodeSpec> keys = step.spec.keys();
    for (int i = 0; i < step.values.size(); i++) {
      text.append(
          predicate(keys.isEmpty() ? "." : prefix + keys.get(i).name(), step.values.get(i).text()));
    }
    if (step.position > 0) {
      text.append('[').append(step.position).append(']');
    }
  }

  /** Why predicates such as {@code [name='a']} pick no entry of a list, worded to follow them. */
  public static @Nullable String problemOfKeys(NodeSpec list, String text, ValueScope scope) {
    InstancePathReader reader = new InstancePathReader(list.schema(), scope);
    reader.readKeys(list, text);
    return reader.problem();
  }
}
