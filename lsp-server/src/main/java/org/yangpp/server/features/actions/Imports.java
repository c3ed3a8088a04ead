package org.yangpp.server.features.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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

/** Keeps a file's imports in step with the names that an action writes or removes. */
final class Imports {
  /** How a file can name a definition, and the import that it needs for that, if any. */
  record Naming(String text, List<Edit> edits) {}

  private Imports() {}

  static Naming naming(ModuleFile file, String module, String ownPrefix, String name) {
    String known = file.prefixOf(module);
    if (known != null) {
      return new Naming(module.equals(file.module().name()) ? name : known + ":" + name, List.of());
    }
    String prefix =
        Scene.freeName(Name.isIdentifier(ownPrefix) ? ownPrefix : module, file::declares);
    return new Naming(prefix + ":" + name, List.of(add(file, module, prefix)));
  }

  /** After the last import and in its form; in their order if they are sorted. */
  static Edit add(ModuleFile file, String module, String prefix) {
    Layout layout = new Layout(file);
    List<Statement> imports = file.header().all(Keyword.IMPORT);
    String snippet = Layout.block("import " + module, List.of("prefix " + prefix + ";"));
    if (!imports.isEmpty() && layout.isOneLine(imports.get(imports.size() - 1))) {
      snippet = Layout.oneLine(snippet);
    }
    List<String> names = imports.stream().map(Statement::value).toList();
    int earlier = (int) names.stream().filter(name -> name.compareTo(module) < 0).count();
    if (earlier > 0
        && names.equals(names.stream().sorted().toList())
        && imports.get(earlier - 1).syntax().isTerminated()) {
      return layout.after(imports.get(earlier - 1), snippet);
    }
    return layout.add(file.header(), Keyword.IMPORT, snippet);
  }

  /** The imports that are used now, and would not be after these edits. */
  static List<Statement> orphanedBy(ModuleFile file, List<Edit> edits) {
    SyntaxTree tree =
        file.source().tree().edit(Edit.between(file.text(), Edit.applyAll(file.text(), edits)));
    if (!tree.errors().isEmpty()) {
      return List.of();
    }
    Statement after =
        YangModule.detached(new SourceFile(file.path(), tree, file.source().encoding(), null))
            .main()
            .header();
    Set<String> orphans = Prefixes.unusedIn(after, file.prefixes());
    orphans.removeAll(Prefixes.unusedIn(file.header(), orphans));
    return file.imports().stream()
        .filter(link -> orphans.contains(link.prefix()))
        .map(ModuleFile.Import::statement)
        .toList();
  }

  /** The edits, and the removal of the imports that they leave unused. */
  static List<Edit> tidied(ModuleFile file, List<Edit> edits) {
    List<Edit> all = new ArrayList<>(edits);
    for (Edit removal : Removal.of(orphanedBy(file, edits))) {
      TextRange range = removal.range();
      if (edits.stream()
          .allMatch(
              edit -> edit.range().end() <= range.start() || edit.range().start() >= range.end())) {
        all.add(removal);
      }
    }
    return all;
  }
}
