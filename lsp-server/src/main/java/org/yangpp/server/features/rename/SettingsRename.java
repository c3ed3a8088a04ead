package org.yangpp.server.features.rename;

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
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.language.Keyword;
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

/** Follows a new name into the settings files: their modules, features, mounts and class map. */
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
    if (value == null) {
      return;
    }
    Name whole = contentOf(value.range());
    YangModule module = null;
    for (Name part : NodeId.parse(text.substring(whole.start(), whole.end())).steps()) {
      Name step = Name.of(text, whole.start() + part.start(), whole.start() + part.end());
      module = step.prefix() == null ? module : qualifier(step);
      String soFar = text.substring(whole.start(), step.end());
      SchemaNode node =
          module == null ? null : new QualifiedPath(soFar).follow(Schema.of(module).top(module));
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
    YangModule module = snapshot.lookup(path).module(written.local(), null);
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
