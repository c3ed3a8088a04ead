package org.yangpp.semantics.export.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.yangpp.parser.format.YangFormatter;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;

/** A file that is being translated: the edits to it, and the imports and definitions it gains. */
public final class TargetFile {
  private static final int LINKAGE = 1;
  private static final int REVISIONS = 3;

  private final ModuleFile file;
  private final SourceTexts sources;
  private final Imports imports;
  private final Set<String> definedNames;
  private final List<Edit> insertions = new ArrayList<>();
  private final NavigableMap<Integer, Edit> replacements = new TreeMap<>();
  private final Map<String, String> namesByDefinition = new HashMap<>();
  private final List<Draft> definitions = new ArrayList<>();

  /** {@code definedNames} is shared by the files of one module. */
  public TargetFile(
      ModuleFile file, TranslatedImports graph, SourceTexts sources, Set<String> definedNames) {
    this.file = file;
    this.sources = sources;
    this.definedNames = definedNames;
    imports = new Imports(file, graph);
  }

  ModuleFile file() {
    return file;
  }

  Imports imports() {
    return imports;
  }

  SourceTexts sources() {
    return sources;
  }

  boolean isEdited() {
    return !insertions.isEmpty() || !replacements.isEmpty();
  }

  void remove(Statement statement) {
    int start = sources.startOf(statement);
    while (start > 0 && Character.isWhitespace(file.text().charAt(start - 1))) {
      start--;
    }
    // What stands before it may be a comment, which must not swallow the rest of the line.
    int end = sources.endOf(statement);
    replacements.put(start, new Edit(new TextRange(start, end), keepingColumns(end, true)));
  }

  void replace(Statement statement, List<Draft> drafts) {
    String text = Draft.join(drafts).strip();
    int lineStart = file.text().lastIndexOf('\n', statement.start()) + 1;
    // A leading comment would read as one on whatever stands before it.
    boolean needsLine =
        text.startsWith("/") && !file.text().substring(lineStart, statement.start()).isBlank();
    replace(statement.range(), needsLine ? "\n" + text : text);
  }

  /** Does nothing if the statement has been replaced as a whole. */
  void replaceArgument(Statement statement, String value) {
    Map.Entry<Integer, Edit> before = replacements.floorEntry(statement.argumentRange().start());
    if (before == null || before.getValue().range().end() <= statement.start()) {
      int start = statement.keywordRange().end();
      replace(new TextRange(start, statement.argumentRange().end()), Draft.quoted(value));
    }
  }

  private void replace(TextRange range, String text) {
    boolean endsInComment = text.substring(text.lastIndexOf('\n') + 1).contains("//");
    String rest = keepingColumns(range.end(), endsInComment);
    replacements.put(range.start(), new Edit(range, text + rest));
  }

  void insertBefore(Statement statement, Draft draft) {
    int start = sources.startOf(statement);
    insertions.add(Edit.insert(start, draft + "\n" + SourceTexts.padding(file.text(), start)));
  }

  /** A line break, if the rest of the line must not move or be commented out. */
  private String keepingColumns(int offset, boolean afterComment) {
    int lineEnd = file.text().indexOf('\n', offset);
    String rest = file.text().substring(offset, lineEnd < 0 ? file.text().length() : lineEnd);
    return rest.contains("\"") || (afterComment && !rest.isBlank())
        ? "\n" + SourceTexts.padding(file.text(), offset)
        : "";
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
          String name = wanted;
          for (int copy = 2; !definedNames.add(keyword + " " + name); copy++) {
            name = wanted + "-" + copy;
          }
          Draft definition = Draft.of(keyword.toString(), name).below("\n");
          definition.children().addAll(body);
          definitions.add(definition);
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
    Statement version = file.header().first(Keyword.YANG_VERSION);
    Draft wanted = Draft.written("yang-version", " 1.1");
    if (version != null) {
      replace(version, List.of(wanted));
    } else {
      insertBefore(file.header().children().get(0), wanted);
    }
    file.header()
        .forEach(
            statement -> {
              if (SourceTexts.needsRequoting(statement)) {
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
    addAfterSection(LINKAGE, imports.added(), edits);
    addAfterSection(REVISIONS, definitions, edits);
    edits.addAll(insertions);
    edits.addAll(replacements.values());
    String lineBreak = file.source().tree().lines().lineBreak();
    edits.replaceAll(
        edit -> new Edit(edit.range(), edit.replacement().replaceAll("\r?\n", lineBreak)));
    String edited = imports.withoutUnused(Edit.applyAll(file.text(), edits));
    return YangFormatter.format(edited, file.module().settings().format());
  }

  private void addAfterSection(int section, List<Draft> drafts, List<Edit> edits) {
    int end = 0;
    for (Statement statement : file.header().children()) {
      end = statement.keyword().moduleSection() <= section ? sources.endOf(statement) : end;
    }
    if (!drafts.isEmpty()) {
      edits.add(Edit.insert(end, "\n" + Draft.join(drafts) + keepingColumns(end, false)));
    }
  }
}
