package org.yangpp.server.features.rename;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.ClassPoint;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.parser.data.JsonArray;
import org.yangpp.parser.data.JsonDocument;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.library.LibraryNode;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.references.Symbol;
import org.yangpp.semantics.references.Target;
import org.yangpp.semantics.schema.QualifiedPath;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.settings.NameList;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.features.refactor.Trial;

/** Follows a new name into settings and YANG libraries: modules, features, mounts, class maps. */
final class SettingsRename {
  private final Snapshot snapshot;
  private final Path path;
  private final String text;
  private final Set<Symbol> symbols;
  private final String name;
  private final List<Edit> edits = new ArrayList<>();

  private SettingsRename(Snapshot snapshot, Path path, Set<Symbol> symbols, String name) {
    this.snapshot = snapshot;
    this.path = path;
    this.symbols = symbols;
    this.name = name;
    text = Trial.textOf(snapshot, path);
  }

  /** The edits to the settings that govern {@code modules}. */
  static Map<Path, List<Edit>> edits(
      Snapshot snapshot, Set<Path> modules, Set<Symbol> symbols, String name) {
    Map<Path, List<Edit>> edits = new TreeMap<>();
    for (Settings settings : modules.stream().map(snapshot::settingsFor).distinct().toList()) {
      Path path = settings.file();
      if (path != null) {
        edits.put(path, new SettingsRename(snapshot, path, symbols, name).in(settings));
      }
    }
    edits.values().removeIf(List::isEmpty);
    return edits;
  }

  /** The edits to the YANG library data in a file, whose names are mere strings to its schema. */
  static List<Edit> inLibrary(Snapshot snapshot, Path path, Set<Symbol> symbols, String name) {
    SettingsRename rename = new SettingsRename(snapshot, path, symbols, name);
    for (LibraryNode library : LibraryNode.librariesIn(rename.text)) {
      rename.moduleSet(library);
      library.all("module-set").forEach(rename::moduleSet);
      library.all("yangpp").forEach(map -> map.all("classmap").forEach(rename::classMapEntry));
    }
    return rename.edits;
  }

  private void moduleSet(LibraryNode set) {
    for (LibraryNode entry : Iterables.concat(set.all("module"), set.all("import-only-module"))) {
      YangModule module = listed(entry, set);
      entry.all("deviation").forEach(deviation -> listed(deviation, set));
      entry
          .all("feature")
          .forEach(each -> definition(module, Keyword.FEATURE, contentOf(each.range())));
      for (LibraryNode submodule : entry.all("submodule")) {
        Name written = nameOf(submodule);
        for (ModuleFile file : module == null ? List.<ModuleFile>of() : module.files()) {
          if (file.isSubmodule() && file.name().equals(written.local())) {
            rename(Symbol.of(file.header()), written.start(), written.end());
          }
        }
      }
    }
  }

  private @Nullable YangModule listed(LibraryNode entry, LibraryNode set) {
    Name written = nameOf(entry);
    String revision = entry.value("revision");
    YangModule module =
        snapshot
            .lookup(path)
            .mountedModule(
                set.value("name"), written.local(), revision.isEmpty() ? null : revision);
    YangModule own = symbols.iterator().next().statement().module();
    // It may be in the domain of a mount point, which only the schema around the library tells.
    return named(module == null && own.name().equals(written.local()) ? own : module, written);
  }

  /** The key of a list's entry, or the value of a leaf-list's. */
  private Name nameOf(LibraryNode entry) {
    List<LibraryNode> keys = entry.all("name");
    return contentOf((keys.isEmpty() ? entry : keys.get(0)).range());
  }

  private void classMapEntry(LibraryNode entry) {
    mappedClass(entry, "specified");
    Statement implemented = mappedClass(entry, "implemented");
    for (LibraryNode binding : entry.all("bind-classref")) {
      binding.all("map-path").forEach(each -> steps(each.range(), each.xml()));
      if (implemented != null) {
        binding
            .all("classref")
            .forEach(each -> point(YangClass.of(implemented), contentOf(each.range())));
      }
    }
  }

  private @Nullable Statement mappedClass(LibraryNode entry, String role) {
    List<LibraryNode> modules = entry.all(role + "-module");
    List<LibraryNode> classes = entry.all(role + "-class");
    return modules.isEmpty() || classes.isEmpty()
        ? null
        : definition(
            module(contentOf(modules.get(0).range())),
            Keyword.CLASS,
            contentOf(classes.get(0).range()));
  }

  private List<Edit> in(Settings settings) {
    settings.moduleEntries().forEach(module -> module(contentOf(module.range())));
    for (NameList mount : settings.mounts()) {
      mount.names().forEach(module -> module(contentOf(module.range())));
    }
    for (NameList entry : settings.featureEntries()) {
      YangModule module = module(contentOf(entry.key().range()));
      entry
          .names()
          .forEach(feature -> definition(module, Keyword.FEATURE, contentOf(feature.range())));
    }
    if (JsonDocument.parseRelaxed(text).root() instanceof JsonObject root
        && root.get("classMap") instanceof JsonArray entries) {
      for (JsonValue entry : entries.items()) {
        if (entry instanceof JsonObject mapping) {
          mapping(mapping);
        }
      }
    }
    return edits;
  }

  private void mapping(JsonObject entry) {
    yangClass(entry.get("specified"));
    Statement implemented = yangClass(entry.get("implemented"));
    steps(entry.get("at"));
    if (entry.get("bind") instanceof JsonObject bindings) {
      for (JsonMember binding : bindings.members()) {
        steps(binding.value());
        if (implemented != null) {
          point(YangClass.of(implemented), contentOf(binding.nameRange()));
        }
      }
    }
  }

  private @Nullable Statement yangClass(@Nullable JsonValue value) {
    Name written = value == null ? null : contentOf(value.range());
    return written == null ? null : definition(qualifier(written), Keyword.CLASS, written);
  }

  private void point(YangClass owner, Name key) {
    ClassPoint written = ClassPoint.parse(text.substring(key.start(), key.end()));
    for (ReferencePoint point : owner.bindablePoints()) {
      if (written != null
          && point.name().equals(written.point().local())
          && (written.bare() || written.className().local().equals(point.target().value()))) {
        rename(Symbol.of(point.statement()), key.start() + written.point().start(), key.end());
        if (!written.bare()) {
          Name className = Name.of(text, key.start(), key.start() + written.className().end());
          qualifier(className);
          rename(Symbol.of(point.target()), className.localStart(), className.end());
        }
        return;
      }
    }
  }

  private void steps(@Nullable JsonValue value) {
    if (value != null) {
      steps(value.range(), null);
    }
  }

  /** In XML, a qualifier is a prefix if one is declared, and else a module's name. */
  private void steps(TextRange value, @Nullable XmlElement xml) {
    Name whole = contentOf(value);
    StringBuilder soFar = new StringBuilder();
    YangModule module = null;
    for (Name part : NodeId.parse(text.substring(whole.start(), whole.end())).steps()) {
      Name step = Name.of(text, whole.start() + part.start(), whole.start() + part.end());
      String namespace =
          xml == null || step.prefix() == null ? null : xml.namespaces().resolve(step.prefix());
      if (namespace != null) {
        module = snapshot.lookup(path).moduleWithNamespace(namespace);
      } else if (step.prefix() != null) {
        module = qualifier(step);
      }
      if (module == null) {
        return;
      }
      soFar.append('/').append(module.name()).append(':').append(step.local());
      SchemaNode node = new QualifiedPath(soFar.toString()).follow(Schema.of(module).top(module));
      if (node != null) {
        rename(Target.of(node).source(), step.localStart(), step.end());
      }
    }
  }

  private @Nullable YangModule qualifier(Name qualified) {
    return qualified.prefix() == null
        ? null
        : module(Name.of(text, qualified.start(), qualified.localStart() - 1));
  }

  private @Nullable YangModule module(Name written) {
    return named(snapshot.lookup(path).module(written.local(), null), written);
  }

  private @Nullable YangModule named(@Nullable YangModule module, Name written) {
    if (module != null && !module.main().header().isRoot()) {
      rename(Symbol.of(module.main().header()), written.localStart(), written.end());
    }
    return module;
  }

  private @Nullable Statement definition(@Nullable YangModule module, Keyword kind, Name written) {
    Statement definition = module == null ? null : module.definitions(kind).get(written.local());
    if (definition != null) {
      rename(Symbol.of(definition), written.localStart(), written.end());
    }
    return definition;
  }

  private void rename(Symbol named, int start, int end) {
    if (symbols.contains(named)) {
      edits.add(new Edit(new TextRange(start, end), name));
    }
  }

  /** A string without its quotes, as a name within the whole text. */
  private Name contentOf(TextRange string) {
    int quote = string.length() > 1 && text.charAt(string.start()) == '"' ? 1 : 0;
    return Name.of(text, string.start() + quote, string.end() - quote);
  }
}
