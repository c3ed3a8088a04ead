package org.yangpp.semantics.export.translate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yangpp.semantics.edit.Draft;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/** Translates a module and its submodules, by edits to their text. */
final class ModuleTranslator {
  private final YangModule module;
  private final TranslatedImports graph;

  private final Map<ModuleFile, TargetFile> targets = new LinkedHashMap<>();
  private final List<Fault> faults = new ArrayList<>();

  ModuleTranslator(YangModule module, TranslatedImports graph) {
    this.module = module;
    this.graph = graph;
  }

  List<Fault> faults() {
    return faults;
  }

  /** Whether any of its files was more than plain YANG. */
  boolean hasChanged() {
    return targets.values().stream().anyMatch(TargetFile::isEdited);
  }

  Map<ModuleFile, String> translate() {
    Set<String> definedNames = new HashSet<>();
    for (ModuleFile file : module.files()) {
      targets.put(file, new TargetFile(file, graph, definedNames));
    }
    Expansions expansions = new Expansions(module);
    for (TargetFile target : targets.values()) {
      for (Statement statement : target.file().header().children()) {
        translate(statement, target, expansions);
      }
    }
    if (expansions.meetsClasses()) {
      new ReroutedPaths(targets, expansions.schema(), faults)
          .apply(expansions.rootsWithGroupings());
    }
    if (expansions.schema().isExhausted()) {
      String message =
          "the translation expands to more than the limit of " + Limits.EXPANSION + " nodes";
      faults.add(Fault.at(Code.LIMIT_EXCEEDED, module.main().header(), message));
    }
    boolean needsUpgrade = !module.main().isYang11() && !expansions.isEmpty();
    Map<ModuleFile, String> texts = new LinkedHashMap<>();
    for (TargetFile target : targets.values()) {
      if (needsUpgrade) {
        target.upgrade();
      }

      texts.put(target.file(), target.text());
    }
    return texts;
  }

  private void translate(Statement statement, TargetFile target, Expansions expansions) {
    if (statement.is(Keyword.CLASS)) {
      target.remove(statement);
    } else if (statement.is(Keyword.GROUPING) && expansions.dependsOnPlace(statement)) {
      String why = "What its classes become depends on the place, so each use is written out.";
      target.replace(
          statement, List.of(Draft.comment("grouping " + statement.value() + ": " + why)));
    } else if (expansions.isExpanded(statement)) {
      NodeWriter writer = new NodeWriter(new TargetScope(target, statement, faults));
      target.replace(statement, writer.write(expansions.nodesOf(statement)));
    } else if (statement.is(Keyword.AUTOKEY)) {
      addKey(statement, target);
    } else if (!statement.is(Keyword.EXTENSION_USE) || statement.knownExtension() != null) {
      if (statement.is(Keyword.MUST) || statement.is(Keyword.WHEN)) {
        PathRewriter.checkFunctions(statement, faults::add);
      }
      for (Statement child : statement.children()) {
        translate(child, target, expansions);
      }
    }
  }

  private static void addKey(Statement autokey, TargetFile target) {
    for (Statement sibling : autokey.parent().children()) {
      if (sibling.keyword().definesData()) {
        target.insertBefore(sibling, NodeWriter.autokeyLeaf());
        target.replace(autokey, List.of(NodeWriter.autokeyKey()));
        return;
      }
    }
    target.replace(autokey, List.of(NodeWriter.autokeyKey(), NodeWriter.autokeyLeaf()));
  }
}
