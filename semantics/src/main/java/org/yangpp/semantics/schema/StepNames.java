package org.yangpp.semantics.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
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

  /**
   * The namespaces in which a name in a schema path, a {@code unique} or the {@code default} of a
   * choice is sought, in order; none if its prefix stands for no module.
   *
   * @param expandedIn what the statement's own module stands for where it is expanded
   */
  public static List<YangModule> namespaces(Name name, Statement statement, YangModule expandedIn) {
    YangModule named = statement.file().moduleOf(name.prefix());
    if (named != statement.module()) {
      return named == null ? List.of() : List.of(named);
    }
    if (!statement.parent().is(Keyword.DEVIATE)) {
      return List.of(expandedIn);
    }
    // A deviation of the module is not copied, so its own prefix keeps its meaning.
    boolean isCopied = !statement.parent().parent().isTopLevel();
    return name.prefix() == null || isCopied
        ? List.of(expandedIn, statement.module())
        : List.of(statement.module());
  }

  /** For a step that names a node of a module that the file does not import. */
  public static String importHint(String module) {
    return "module '" + module + "' adds a node of that name, so import it and write its prefix";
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
