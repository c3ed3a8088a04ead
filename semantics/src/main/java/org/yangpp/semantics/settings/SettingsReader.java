package org.yangpp.semantics.settings;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.DataError;
import org.yangpp.parser.data.JsonArray;
import org.yangpp.parser.data.JsonDocument;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonScalar;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.format.FormatOptions;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;

/** Reads each key of a settings file. {@code docs/yangpp.schema.json} describes the same keys. */
final class SettingsReader {
  static final List<String> KEYS =
      List.of(
          "$schema",
          "version",
          "path",
          "exclude",
          "dialect",
          "profile",
          "rules",
          "features",
          "classMap",
          "modules",
          "yangLibrary",
          "data",
          "mounts",
          "domainDir",
          "templates",
          "unknownData",
          "format");
  static final List<String> CLASS_MAP_KEYS = List.of("specified", "implemented", "at", "bind");
  static final List<String> TEMPLATE_KEYS = List.of("instances", "reference", "content");
  static final List<String> FORMAT_KEYS = List.of("indent", "lineWidth");

  private final Path file;
  private final SettingsValues values = new SettingsValues();
  private final ValueReader reader;
  private final PathReader paths;

  private SettingsReader(Path file, Map<String, String> environment) {
    this.file = file;
    reader = new ValueReader(file);
    paths = new PathReader(file, environment, reader);
  }

  static SettingsValues read(Path file, String text, Map<String, String> environment) {
    SettingsReader settings = new SettingsReader(file, environment);
    SettingsValues values = settings.values;
    values.file = file;
    JsonDocument document = JsonDocument.parseRelaxed(text);
    if (isBlank(document)) {
      return values;
    }
    if (file.endsWith(Settings.FALLBACK_FILE_NAME)) {
      settings.readFallback(document.root());
    } else {
      settings.readAll(document.root());
    }
    DataError error = document.error();
    // After a syntax error the tree is a guess, and so would be any other finding.
    values.findings =
        error == null
            ? settings.reader.findings()
            : List.of(Finding.of(Code.INVALID_SETTINGS, file, error.range(), error.message()));
    return values;
  }

  /** Whether there is nothing but white space and comments. */
  private static boolean isBlank(JsonDocument document) {
    StringBuilder rest = new StringBuilder();
    int copied = 0;
    for (TextRange comment : document.comments()) {
      rest.append(document.text(), copied, comment.start());
      copied = comment.end();
    }
    return rest.append(document.text().substring(copied)).toString().isBlank();
  }

  private void readAll(JsonValue root) {
    for (Map.Entry<String, JsonValue> field :
        reader.fields(root, "the settings", KEYS, 0).entrySet()) {
      readKey(field.getKey(), field.getValue());
    }
    if (values.yangLibrary != null && !values.modules.isEmpty()) {
      reader.invalid(
          values.yangLibrary.range(),
          "'modules' and 'yangLibrary' both give the server's modules; keep one of them");
    }
  }

  private void readKey(String key, JsonValue value) {
    String what = "'" + key + "'";
    switch (key) {
      case "$schema" -> reader.string(value, what);
      case "version" -> readVersion(value);
      case "path" -> addPaths(reader.strings(value, what));
      case "exclude" -> addExcludes(reader.strings(value, what));
      case "dialect" ->
          values.allowsClasses = reader.choice(value, what, List.of("yang++", "yang")) != 1;
      case "profile" ->
          values.isClixon = reader.choice(value, what, List.of("standard", "clixon")) == 1;
      case "rules" -> readRules(value);
      case "features" -> values.features.addAll(nameLists(value, what));
      case "classMap" -> readClassMap(value);
      case "modules" -> values.modules.addAll(reader.strings(value, what));
      case "yangLibrary" -> values.yangLibrary = paths.path(reader.string(value, what));
      case "data" -> readData(value);
      case "mounts" -> values.mounts.addAll(nameLists(value, what));
      case "domainDir" -> values.domainDir = paths.path(reader.string(value, what));
      case "templates" -> readTemplates(value);
      case "unknownData" ->
          values.acceptsUnknownData = reader.choice(value, what, List.of("error", "anydata")) == 1;
      case "format" -> readFormat(value);
      default -> throw new IllegalStateException("no reader for " + what);
    }
  }

  /** The file belongs to another tool, so its other keys are no mistake. */
  private void readFallback(JsonValue root) {
    for (JsonMember member : reader.members(root, "the settings")) {
      if (member.name().equals("yangPath")) {
        addPaths(separated(member));
      } else if (member.name().equals("excludePath")) {
        List<Located<String>> anchored = new ArrayList<>();
        for (Located<String> entry : separated(member)) {
          String glob = entry.value();
          boolean isName = !glob.contains("/") && !glob.startsWith("~") && !glob.startsWith("$");
          anchored.add(isName ? new Located<>("./" + glob, entry.range()) : entry);
        }
        addExcludes(anchored);
      }
    }
  }

  /** The entries of a list that is one string, separated by ';' or by a ':' after no drive. */
  private List<Located<String>> separated(JsonMember member) {
    String what = "'" + member.name() + "'";
    if (member.value() instanceof JsonArray) {
      return reader.strings(member.value(), what);
    }
    boolean isEmpty = member.value() instanceof JsonScalar scalar && scalar.value().isEmpty();
    Located<String> joined = isEmpty ? null : reader.string(member.value(), what);
    if (joined == null) {
      return List.of();
    }
    List<Located<String>> entries = new ArrayList<>();
    String text = joined.value();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      boolean isDrive = i == start + 1 && File.separatorChar == '\\';
      if (i == text.length() || text.charAt(i) == ';' || (text.charAt(i) == ':' && !isDrive)) {
        if (i > start) {
          entries.add(new Located<>(text.substring(start, i), joined.range()));
        }
        start = i + 1;
      }
    }
    return entries;
  }

  private void readVersion(JsonValue value) {
    if (value.kind() != JsonValue.Kind.NUMBER || !((JsonScalar) value).value().equals("1")) {
      reader.invalid(value.range(), "'version' must be 1, the only one that this yangpp reads");
    }
  }

  private void addPaths(List<Located<String>> entries) {
    for (Located<String> entry : entries) {
      Located<Path> path = paths.path(entry);
      if (path != null) {
        values.path.add(path);
      }
    }
  }

  private void addExcludes(List<Located<String>> entries) {
    for (Located<String> entry : entries) {
      Glob glob = paths.glob(entry);
      if (glob != null) {
        values.exclude.add(glob);
      }
    }
  }

  private void readRules(JsonValue value) {
    List<String> severities = Arrays.stream(Severity.values()).map(Severity::id).toList();
    for (JsonMember rule : reader.members(value, "'rules'")) {
      Code code = Code.byId(rule.name());
      int severity = reader.choice(rule.value(), "a rule's severity", severities);
      if (code == null) {
        List<String> codes = new ArrayList<>();
        for (Code known : Code.values()) {
          codes.add(known.id());
        }
        reader.unknown(rule, "rule", codes);
      } else if (severity >= 0) {
        values.rules.put(code, List.of(Severity.values()).get(severity));
      }
    }
  }

  private List<NameList> nameLists(JsonValue value, String what) {
    List<NameList> lists = new ArrayList<>();
    for (JsonMember member : reader.members(value, what)) {
      List<Located<String>> names =
          reader.strings(member.value(), "'" + member.name() + "' in " + what);
      if (member.value() instanceof JsonArray) {
        lists.add(new NameList(nameOf(member), names));
      }
    }
    return lists;
  }

  private static Located<String> nameOf(JsonMember member) {
    return new Located<>(member.name(), ValueReader.insideQuotes(member.nameRange()));
  }

  private void readClassMap(JsonValue value) {
    for (JsonValue entry : reader.items(value, "'classMap'")) {
      Map<String, JsonValue> fields =
          reader.fields(entry, "an entry of 'classMap'", CLASS_MAP_KEYS, 2);
      List<String> specified = className(fields.get("specified"), "'specified'");
      List<String> implemented = className(fields.get("implemented"), "'implemented'");
      Located<String> at = reader.string(fields.get("at"), "'at'");
      Map<String, String> bind = bindings(fields.get("bind"));
      values.hasMalformedClassMap |=
          (specified == null && fields.containsKey("specified"))
              || (implemented == null && fields.containsKey("implemented"));
      // Without its faulty 'at', an entry would apply to every root.
      if (specified != null && implemented != null && (at != null || !fields.containsKey("at"))) {
        values.classMap.add(
            new ClassMapping(
                file,
                entry.range(),
                specified.get(0),
                specified.get(1),
                implemented.get(0),
                implemented.get(1),
                at == null ? null : at.value(),
                bind));
      }
    }
  }

  /** The module's name and the class's. */
  private @Nullable List<String> className(@Nullable JsonValue value, String what) {
    Located<String> name = reader.string(value, what);
    if (name == null) {
      return null;
    }
    List<String> parts = List.of(name.value().split(":", -1));
    if (parts.size() != 2 || parts.contains("")) {
      reader.invalid(name.range(), what + " must be written 'module:class'");
      return null;
    }
    return parts;
  }

  private Map<String, String> bindings(@Nullable JsonValue value) {
    if (value == null) {
      return Map.of();
    }
    Map<String, String> bindings = new LinkedHashMap<>();
    for (JsonMember member : reader.members(value, "'bind'")) {
      Located<String> path = reader.string(member.value(), "the path of '" + member.name() + "'");
      if (path != null) {
        bindings.put(member.name(), path.value());
      }
    }
    return Collections.unmodifiableMap(bindings);
  }

  private void readData(JsonValue value) {
    List<String> types = Arrays.stream(DataType.values()).map(DataType::id).toList();
    for (JsonMember member : reader.members(value, "'data'")) {
      Glob glob = paths.glob(nameOf(member));
      int type = reader.choice(member.value(), "a data type", types);
      if (glob != null && type >= 0) {
        values.data.add(new DataGlob(glob, List.of(DataType.values()).get(type)));
      }
    }
  }

  private void readTemplates(JsonValue value) {
    for (JsonValue entry : reader.items(value, "'templates'")) {
      Map<String, JsonValue> fields =
          reader.fields(entry, "an entry of 'templates'", TEMPLATE_KEYS, TEMPLATE_KEYS.size());
      Located<String> instances = reader.string(fields.get("instances"), "'instances'");
      Located<String> reference = reader.string(fields.get("reference"), "'reference'");
      Located<String> content = reader.string(fields.get("content"), "'content'");
      if (instances != null && reference != null && content != null) {
        values.templates.add(
            new TemplateShape(
                entry.range(), instances.value(), reference.value(), content.value()));
      }
    }
  }

  private void readFormat(JsonValue value) {
    Map<String, JsonValue> fields = reader.fields(value, "'format'", FORMAT_KEYS, 0);
    values.indent =
        reader.integer(
            fields.get("indent"), "'indent'", 1, FormatOptions.MAX_INDENT, values.indent);
    values.lineWidth =
        reader.integer(fields.get("lineWidth"), "'lineWidth'", 40, 1000, values.lineWidth);
  }
}
