package org.yangpp.semantics.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.scope.Prefixes;

/** Keeps a file's imports in step with the names that one change writes or removes. */
public final class Imports {
  private final ModuleFile file;
  private final Map<String, Draft> addedByPrefix = new LinkedHashMap<>();
  private final Map<String, String> prefixesByModule = new LinkedHashMap<>();

  public Imports(ModuleFile file) {
    this.file = file;
  }

  /** How the file can name a definition of a module, which is imported if need be. */
  public String name(String module, String wantedPrefix, String name) {
    return module.equals(file.module().name()) ? name : prefixOf(module, wantedPrefix) + ":" + name;
  }

  public String prefixOf(String module, String wantedPrefix) {
    String known = prefixesByModule.getOrDefault(module, file.prefixOf(module));
    return known != null ? known : add(module, wantedPrefix, "");
  }

  /** Imports a module, by revision unless that is empty, and gives a prefix that is not taken. */
  public String add(String module, String wantedPrefix, String revision) {
    String prefix =
        Draft.freeName(
            Name.isIdentifier(wantedPrefix) ? wantedPrefix : module,
            each -> file.declares(each) || addedByPrefix.containsKey(each));
    Draft link = Draft.of("import", module).add(Draft.of("prefix", prefix));
    addedByPrefix.put(
        prefix,
        revision.isEmpty() ? link : link.add(Draft.written("revision-date", " " + revision)));
    prefixesByModule.put(module, prefix);
    return prefix;
  }

  public List<Draft> added() {
    return List.copyOf(addedByPrefix.values());
  }

  /** Writes the new imports after the last and in its form; in their order if they are sorted. */
  public List<Edit> insertions() {
    List<Statement> imports = file.header().all(Keyword.IMPORT);
    boolean isCompact =
        !imports.isEmpty() && new Layout(file).isOneLine(imports.get(imports.size() - 1));
    List<String> names = imports.stream().map(Statement::value).toList();
    boolean isSorted = !names.isEmpty() && names.equals(names.stream().sorted().toList());
    List<Edit> edits = new ArrayList<>();
    prefixesByModule.forEach(
        (module, prefix) -> {
          List<Draft> link = List.of(requireNonNull(addedByPrefix.get(prefix)).compact(isCompact));
          Predicate<Statement> isEarlier =
              each -> each.is(Keyword.IMPORT) && each.value().compareTo(module) < 0;
          edits.add(
              isSorted && isEarlier.test(imports.get(0))
                  ? Insertion.afterLast(file.header(), isEarlier, link)
                  : Insertion.into(file.header(), link));
        });
    return edits;
  }

  /** The edits, with the new imports, and without the imports that they leave unused. */
  public List<Edit> with(List<Edit> edits) {
    List<Edit> all = new ArrayList<>(insertions());
    all.addAll(edits);
    for (Edit removal : Removal.of(orphanedBy(all))) {
      if (all.stream().noneMatch(edit -> overlap(edit.range(), removal.range()))) {
        all.add(removal);
      }
    }
    return all;
  }

  private static boolean overlap(TextRange one, TextRange other) {
    return one.start() < other.end() && other.start() < one.end();
  }

  /** The imports that are used now, and would not be after these edits. */
  public List<Statement> orphanedBy(List<Edit> edits) {
    return orphansIn(file, edited(edits));
  }

  /**
   * The text after edits that hold the {@link #added} imports, less those that it does not need.
   */
  public String applied(List<Edit> edits) {
    ModuleFile after = edited(edits);
    return Edit.applyAll(after.text(), Removal.of(orphansIn(after, after)));
  }

  private ModuleFile edited(List<Edit> edits) {
    SyntaxTree tree =
        file.source().tree().edit(Edit.between(file.text(), Edit.applyAll(file.text(), edits)));
    return YangModule.detached(new SourceFile(file.path(), tree, file.source().encoding(), null))
        .main();
  }

  private List<Statement> orphansIn(ModuleFile version, ModuleFile after) {
    Set<String> orphans = Prefixes.unusedIn(after.header(), file.prefixes());
    orphans.removeAll(Prefixes.unusedIn(file.header(), orphans));
    orphans.addAll(Prefixes.unusedIn(after.header(), addedByPrefix.keySet()));
    return version.header().all(Keyword.IMPORT).stream()
        .filter(
            link ->
                after.source().tree().errors().isEmpty()
                    && orphans.contains(link.valueOf(Keyword.PREFIX)))
        .toList();
  }
}
