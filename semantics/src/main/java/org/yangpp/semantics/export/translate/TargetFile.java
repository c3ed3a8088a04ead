package org.yangpp.semantics.export.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yangpp.parser.format.YangFormatter;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.edit.Draft;
import org.yangpp.semantics.edit.Imports;
import org.yangpp.semantics.edit.Insertion;
import org.yangpp.semantics.edit.Removal;
import org.yangpp.semantics.edit.Rewording;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;

/** A file that is being translated: the edits to it, and the imports and definitions it gains. */
final class TargetFile {
  private static final int LINKAGE = 1;
  private static final int REVISIONS = 3;

  private final ModuleFile file;
  private final Imports imports;
  private final TargetImports targetImports;
  private final Set<String> definedNames;
  private final List<Edit> insertions = new ArrayList<>();
  private final Set<Statement> removed = new HashSet<>();
  private final Set<Statement> replaced = new HashSet<>();
  private final Map<Statement, Edit> replacements = new LinkedHashMap<>();
  private final Map<String, String> namesByDefinition = new HashMap<>();
  private final List<Draft> definitions = new ArrayList<>();

  /** {@code definedNames} is shared by the files of one module. */
  TargetFile(ModuleFile file, TranslatedImports graph, Set<String> definedNames) {
    this.file = file;

    this.definedNames = definedNames;
    imports = new Imports(file);
    targetImports = new TargetImports(file, imports, graph);
  }

  ModuleFile file() {
    return file;
  }

  TargetImports imports() {
    return targetImports;
  }

  boolean isEdited() {
    return !insertions.isEmpty() || !removed.isEmpty() || !replacements.isEmpty();
  }

  void remove(Statement statement) {
    removed.add(statement);
  }

  void replace(Statement statement, List<Draft> drafts) {
    replacements.put(statement, Insertion.insteadOf(statement, drafts));
    replaced.add(statement);
  }

  /** Does nothing if the statement has been removed or replaced as a whole. */
  void replaceArgument(Statement statement, String value) {
    if (!isReplaced(statement)) {
      replacements.putIfAbsent(statement, Rewording.argument(statement, value));
    }
  }

  /** Whether it, or a statement around it, has been removed or replaced as a whole. */
  boolean isReplaced(Statement statement) {
    return !statement.isRoot()
        && (removed.contains(statement)
            || replaced.contains(statement)
            || isReplaced(statement.parent()));
  }

  void insertBefore(Statement statement, Draft draft) {
    insertions.add(Insertion.before(statement, draft, false));
  }

  /**
   * Adds a top-level typedef or grouping, unless an equal one was added.
   *
   * @return its name, which is the wanted one if the module has that nowhere
   */
  String define(Keyword keyword, String wanted, List<Draft> body) {
    if (definedNames.isEmpty()) {
      definedNames.add("");
      for (ModuleFile part : file.module().files()) {
        addDefinedNames(part.header());
      }
    }
    return namesByDefinition.computeIfAbsent(
        keyword + " " + wanted + " " + Draft.join(body),
        same -> {
          String name =
              Draft.freeName(wanted, "-", each -> !definedNames.add(keyword + " " + each));
          definitions.add(Draft.of(keyword.toString(), name).below("\n").addAll(body));
          return name;
        });
  }

  private void addDefinedNames(Statement statement) {
    if (statement.is(Keyword.TYPEDEF) || statement.is(Keyword.GROUPING)) {
      definedNames.add(statement.keyword() + " " + statement.value());
    }
    if (!statement.is(Keyword.CLASS)) {
      statement.children().forEach(this::addDefinedNames);
    }
  }

  /** Makes a YANG 1.0 file one of YANG 1.1, which the nodes of a class need. */
  void upgrade() {
    insertions.add(Rewording.toYang11(file));
    file.header()
        .forEach(
            statement -> {
              if (Rewording.needsRequoting(statement)) {
                replaceArgument(statement, statement.value());
              }
            });
  }

  /** The file with all its edits, formatted; one that has none stays as it is. */
  String text() {
    if (!isEdited()) {
      return file.text();
    }
    List<Edit> edits = new ArrayList<>();
    imports.added().forEach(link -> link.compact(true));
    addAfterSection(LINKAGE, imports.added(), edits);
    addAfterSection(REVISIONS, definitions, edits);
    edits.addAll(insertions);
    edits.addAll(replacements.values());
    edits.addAll(Removal.of(removed, true));
    return YangFormatter.format(imports.applied(edits), file.module().settings().format());
  }

  private void addAfterSection(int section, List<Draft> drafts, List<Edit> edits) {
    if (!drafts.isEmpty()) {
      edits.add(
          Insertion.afterLast(
              file.header(), each -> each.keyword().moduleSection() <= section, drafts));
    }
  }
}
