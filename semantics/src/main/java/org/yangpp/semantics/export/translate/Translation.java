package org.yangpp.semantics.export.translate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * Modules in plain YANG 1.1.
 *
 * @param texts of each module and submodule, those that were asked for first
 * @param findings what YANG 1.1 cannot say; with any, the texts must not be used
 */
public record Translation(Map<ModuleFile, String> texts, List<Finding> findings) {
  /** What the argument of a node's path or condition would be in the translation of a file. */
  public static String argument(ModuleFile file, SchemaNode node, Statement statement) {
    TargetFile target = new TargetFile(file, new TranslatedImports(), new HashSet<>());
    TargetScope scope = new TargetScope(target, node.statement(), new ArrayList<>());
    String plain = new StatementWriter(scope, node, node).valueOf(statement);
    return scope.faults().isEmpty() ? plain : statement.value();
  }

  /**
   * Translates modules that have no errors, and those of their imports that are not plain YANG. A
   * file that is plain already keeps its text.
   */
  public static Translation of(Collection<YangModule> modules) {
    TranslatedImports graph = new TranslatedImports();
    Map<ModuleFile, String> texts = new LinkedHashMap<>();
    Set<Finding> findings = new LinkedHashSet<>();
    Set<Path> seen = new HashSet<>();
    List<YangModule> waiting = new ArrayList<>();
    for (YangModule module : modules) {
      if (seen.add(module.main().path())) {
        waiting.add(module);
      }
    }
    int asked = waiting.size();
    for (int i = 0; i < waiting.size(); i++) {
      ModuleTranslator translator = new ModuleTranslator(waiting.get(i), graph);
      Map<ModuleFile, String> translated = translator.translate();
      if (i < asked || translator.hasChanged()) {
        texts.putAll(translated);
        translator.faults().forEach(fault -> findings.add(fault.toFinding()));
      }
      for (YangModule imported : graph.importsOf(waiting.get(i))) {
        if (seen.add(imported.main().path())) {
          waiting.add(imported);
        }
      }
    }
    return new Translation(texts, List.copyOf(findings));
  }
}
