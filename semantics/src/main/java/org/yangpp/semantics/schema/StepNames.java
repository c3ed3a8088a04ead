package org.yangpp.semantics.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.YangModule;

/** How a file writes a node as a step of a path. */
public final class StepNames {
  private StepNames() {}

  /**
   * The step that names {@code node}; null if the file has no prefix for its module.
   *
   * @param unprefixed the namespace that a name without a prefix is in
   * @param prefixOwn whether to write the prefix even there
   */
  public static @Nullable String of(
      SchemaNode node, ModuleFile file, YangModule unprefixed, boolean prefixOwn) {
    boolean isOwn = node.module().name().equals(unprefixed.name());
    String prefix = file.prefixOf(node.module().name());
    if (isOwn && (!prefixOwn || prefix == null)) {
      return node.name();
    }
    return prefix == null ? null : prefix + ":" + node.name();
  }

  /** The step that {@code typed} was probably meant to be. */
  public static @Nullable String guess(
      Name typed, List<SchemaNode> candidates, ModuleFile file, YangModule unprefixed) {
    Map<String, String> steps = new HashMap<>();
    for (SchemaNode candidate : candidates) {
      String step =
          candidate.isRemoved() ? null : of(candidate, file, unprefixed, typed.prefix() != null);
      if (step != null && !step.equals(typed.toString())) {
        steps.putIfAbsent(candidate.name(), step);
      }
    }
    return steps.get(
        steps.containsKey(typed.local())
            ? typed.local()
            : Spelling.closest(typed.local(), steps.keySet()));
  }
}
