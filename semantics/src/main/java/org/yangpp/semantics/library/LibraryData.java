package org.yangpp.semantics.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.parser.data.DataError;
import org.yangpp.parser.data.JsonDocument;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.XmlDocument;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.settings.ClassMapping;

/** What YANG library data says of a server, in the form of RFC 8525 or of RFC 7895. */
public final class LibraryData {
  public static final String MODULE = "ietf-yang-library";
  public static final String NAMESPACE = "urn:ietf:params:xml:ns:yang:" + MODULE;
  static final String CLASS_MAP_NAMESPACE = "urn:yangpp:params:xml:ns:yang:yangpp-classmap";
  private static final List<String> CLASS_MAP_QUALIFIERS =
      List.of("yangpp-classmap", CLASS_MAP_NAMESPACE);
  private static final List<String> CLASS_MAP_LEAFS =
      List.of("specified-module", "specified-class", "implemented-module", "implemented-class");

  /**
   * One implemented module.
   *
   * @param set the name of its module set
   * @param range where its name is written
   */
  public record Entry(
      String set, String name, @Nullable String revision, Set<String> features, TextRange range) {}

  private final Map<String, Entry> modules = new LinkedHashMap<>();
  private final Map<String, String> namesByNamespace = new HashMap<>();
  private final List<LibraryNode> classMap = new ArrayList<>();
  private final @Nullable DataError error;

  private LibraryData(List<LibraryNode> top, @Nullable DataError error) {
    this.error = error;
    LibraryNode library = LibraryNode.find(top, "yang-library");
    for (LibraryNode part : library == null ? List.<LibraryNode>of() : library.children()) {
      if (part.name().equals("module-set")) {
        addModules(part, part.value("name"));
      } else if (part.name().equals("yangpp")
          && CLASS_MAP_QUALIFIERS.contains(String.valueOf(part.qualifier()))) {
        classMap.addAll(part.all("classmap"));
      }
    }
    LibraryNode legacy = modules.isEmpty() ? LibraryNode.find(top, "modules-state") : null;
    if (legacy != null) {
      addModules(legacy, "");
    }
  }

  /** Whether a top-level node of {@link #MODULE} with this name lists modules. */
  public static boolean isContainer(String name) {
    return name.equals("yang-library") || name.equals("modules-state");
  }

  /** Reads a whole XML or JSON file, in any envelope. */
  public static LibraryData parse(String text) {
    if (text.stripLeading().startsWith("<")) {
      XmlDocument xml = XmlDocument.parse(text);
      return new LibraryData(xml.roots().stream().map(LibraryNode::of).toList(), xml.error());
    }
    JsonDocument json = JsonDocument.parse(text);
    return new LibraryData(LibraryNode.of("", json.root()), json.error());
  }

  public static LibraryData of(XmlElement container) {
    return new LibraryData(List.of(LibraryNode.of(container)), null);
  }

  public static LibraryData of(JsonMember container) {
    return new LibraryData(LibraryNode.of(container.name(), container.value()), null);
  }

  private void addModules(LibraryNode holder, String set) {
    for (LibraryNode module : holder.children()) {
      String name = module.value("name");
      namesByNamespace.put(module.value("namespace"), name);
      if (module.name().equals("module")
          && !name.isEmpty()
          && !module.value("conformance-type").equals("import")) {
        Set<String> features = new LinkedHashSet<>();
        module.all("feature").forEach(feature -> features.add(feature.text()));
        String revision = module.value("revision");
        TextRange range = module.all("name").get(0).range();
        modules.putIfAbsent(
            name, new Entry(set, name, revision.isEmpty() ? null : revision, features, range));
      }
    }
  }

  public List<Entry> modules() {
    return List.copyOf(modules.values());
  }

  /** Why the text could not be read, if it is malformed. */
  public @Nullable DataError error() {
    return error;
  }

  /** The enabled features of every module that it lists. */
  public Map<String, Set<String>> features() {
    Map<String, Set<String>> features = new LinkedHashMap<>();
    modules.forEach((name, module) -> features.put(name, module.features()));
    return features;
  }

  /** The entries under {@code yang-library/yangpp}. One that lacks a leaf is a fault instead. */
  public List<ClassMapping> classMap(Path file, Consumer<Finding> faults) {
    List<ClassMapping> entries = new ArrayList<>();
    for (LibraryNode entry : classMap) {
      TextRange range = entry.xml() == null ? entry.range() : entry.xml().nameRange();
      List<String> values = CLASS_MAP_LEAFS.stream().map(entry::value).toList();
      Map<String, String> bind = new LinkedHashMap<>();
      entry.all("bind-classref").forEach(each -> bind.put(each.value("classref"), pathOf(each)));
      if (values.contains("")) {
        String message =
            "this 'classmap' entry has no '" + CLASS_MAP_LEAFS.get(values.indexOf("")) + "'";
        faults.accept(Finding.of(Code.INVALID_CLASS_MAP, file, range, message));
      } else {
        entries.add(
            new ClassMapping(
                file,
                range,
                values.get(0),
                values.get(1),
                values.get(2),
                values.get(3),
                null,
                bind));
      }
    }
    return entries;
  }

  /** A qualifier is an XML prefix if one is declared, and else a module's name. */
  private String pathOf(LibraryNode binding) {
    String path = binding.value("map-path");
    XmlElement xml = path.isEmpty() ? null : binding.all("map-path").get(0).xml();
    List<Edit> edits = new ArrayList<>();
    for (Name step : NodeId.parse(path).steps()) {
      String module =
          xml == null || step.prefix() == null
              ? null
              : namesByNamespace.get(xml.namespaces().resolve(step.prefix()));
      if (module != null) {
        edits.add(new Edit(new TextRange(step.start(), step.localStart()), module + ":"));
      }
    }
    return Edit.applyAll(path, edits);
  }
}
