package org.yangpp.semantics.export.translate;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.yangpp.semantics.edit.Imports;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.YangModule;

/** Which modules a translated file can name, and which revision of each it imports. */
final class TargetImports {
  private final ModuleFile file;
  private final TranslatedImports graph;
  private final Map<Path, String> prefixes = new HashMap<>();
  private final Imports imports;

  TargetImports(ModuleFile file, Imports imports, TranslatedImports graph) {
    this.imports = imports;
    this.file = file;
    this.graph = graph;
    for (ModuleFile.Import link : file.imports()) {
      if (link.module() != null) {
        prefixes.putIfAbsent(link.module().main().path(), link.prefix());
      }
    }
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
    YangModule imported = other == null ? null : file.moduleOf(other);
    if (other != null
        && imported != null
        && (module.revision().isEmpty() || module.revision().equals(imported.revision()))) {
      return other;
    }
    boolean isPinned = other != null || pins(source, module);
    String prefix =
        imports.add(module.name(), module.main().prefix(), isPinned ? module.revision() : "");
    prefixes.put(module.main().path(), prefix);
    graph.add(file.module(), module);
    return prefix;
  }

  /** The prefix of RFC 8791's module, which need not be among those that were loaded. */
  String structurePrefix() {
    return imports.prefixOf("ietf-yang-structure-ext", "sx");
  }

  private static boolean pins(ModuleFile source, YangModule module) {
    return source.imports().stream()
        .filter(link -> link.module() == module)
        .anyMatch(link -> link.statement().first(Keyword.REVISION_DATE) != null);
  }
}
