package org.yangpp.semantics.export.translate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/** The prefixes of a translated file: those that it has, and new ones that clash with none. */
final class Imports {
  private final ModuleFile file;
  private final TranslatedImports graph;
  private final Map<Path, String> prefixes = new HashMap<>();
  private final Map<String, String> modulesByNewPrefix = new HashMap<>();
  private final List<Draft> added = new ArrayList<>();

  Imports(ModuleFile file, TranslatedImports graph) {
    this.file = file;
    this.graph = graph;
    for (ModuleFile.Import link : file.imports()) {
      if (link.module() != null) {
        prefixes.putIfAbsent(link.module().main().path(), link.prefix());
      }
    }
  }

  List<Draft> added() {
    return added;
  }

  boolean isOwn(YangModule module) {
    return module.name().equals(file.module().name());
  }

  boolean canName(YangModule module) {
    return isOwn(module)
        || prefixes.containsKey(module.main().path())
        || !graph.wouldCycle(file.module(), module);
  }

  /**
   * The prefix of a module that it {@link #canName}, which is imported if need be.
   *
   * @param source the file that the name comes from, whose choice of revision is kept
   */
  String prefixOf(YangModule module, ModuleFile source) {
    String known = isOwn(module) ? file.prefix() : prefixes.get(module.main().path());
    if (known != null) {
      return known;
    }
    String other = file.prefixOf(module.name());
    if (other != null && isSameRevision(file.moduleOf(other), module)) {
      return other;
    }
    String prefix = add(module.name(), module.main().prefix());
    if (!module.revision().isEmpty() && (other != null || pins(source, module))) {
      added.get(added.size() - 1).add(Draft.written("revision-date", " " + module.revision()));
    }
    prefixes.put(module.main().path(), prefix);
    graph.add(file.module(), module);
    return prefix;
  }

  /** The prefix of RFC 8791's module, which need not be among those that were loaded. */
  String structurePrefix() {
    String name = "ietf-yang-structure-ext";
    String known = file.prefixOf(name);
    for (Map.Entry<String, String> entry : modulesByNewPrefix.entrySet()) {
      known = entry.getValue().equals(name) ? entry.getKey() : known;
    }
    return known != null ? known : add(name, "sx");
  }

  private String add(String moduleName, String wanted) {
    String prefix = wanted;
    for (int copy = 2; file.declares(prefix) || modulesByNewPrefix.containsKey(prefix); copy++) {
      prefix = wanted + copy;
    }
    modulesByNewPrefix.put(prefix, moduleName);
    String gap = added.isEmpty() && file.imports().isEmpty() ? "\n" : "";
    added.add(
        Draft.of("import", moduleName).add(Draft.of("prefix", prefix)).compact(true).below(gap));
    return prefix;
  }

  private static boolean isSameRevision(@Nullable YangModule one, YangModule other) {
    return one != null && (other.revision().isEmpty() || one.revision().equals(other.revision()));
  }

  private static boolean pins(ModuleFile source, YangModule module) {
    return source.imports().stream()
        .anyMatch(
            link ->
                link.module() == module && link.statement().first(Keyword.REVISION_DATE) != null);
  }

  /** Drops the imports from a translated text that only its classes needed. */
  String withoutUnused(String translated) {
    Set<String> lost = usedPrefixes(file.header());
    lost.addAll(modulesByNewPrefix.keySet());
    Statement header = YangModule.detached(SourceFile.of(file.path(), translated)).main().header();
    lost.removeAll(usedPrefixes(header));
    List<Edit> edits = new ArrayList<>();
    for (Statement link : header.all(Keyword.IMPORT)) {
      if (lost.contains(link.valueOf(Keyword.PREFIX))) {
        int lineStart = link.start() - SourceTexts.padding(translated, link.start()).length();
        int lineEnd = translated.indexOf('\n', link.range().end()) + 1;
        boolean isAlone =
            lineEnd > 0
                && translated
                    .substring(lineStart, lineEnd)
                    .strip()
                    .equals(link.range().of(translated));
        edits.add(new Edit(isAlone ? new TextRange(lineStart, lineEnd) : link.range(), ""));
      }
    }
    return Edit.applyAll(translated, edits);
  }

  private static Set<String> usedPrefixes(Statement header) {
    Set<String> used = new HashSet<>();
    header.forEach(
        statement -> {
          String words =
              statement.spelling() + " " + (statement.keyword().isProse() ? "" : statement.value());
          for (int colon = words.indexOf(':'); colon > 0; colon = words.indexOf(':', colon + 1)) {
            int start = colon;
            while (start > 0 && Name.isIdentifierPart(words.charAt(start - 1))) {
              start--;
            }
            // In XPath, a number or a minus may stand right before a name.
            used.add(words.substring(start, colon).replaceFirst("^[-.0-9]+", ""));
          }
        });
    return used;
  }
}
