package org.yangpp.semantics.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.parser.data.JsonArray;
import org.yangpp.parser.data.JsonDocument;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.JsonScalar;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.data.XmlDocument;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;

/**
 * The class map that YANG library data (RFC 8525) gives under {@code yang-library/yangpp}.
 *
 * @param findings the entries that lack a leaf, which are left out
 */
public record LibraryClassMap(List<ClassMapping> entries, List<Finding> findings) {
  private static final String MODULE = "yangpp-classmap";
  private static final String NAMESPACE = "urn:yangpp:params:xml:ns:yang:yangpp-classmap";
  private static final List<String> LEAFS =
      List.of("specified-module", "specified-class", "implemented-module", "implemented-class");

  /** Reads XML or JSON. Its syntax errors are left to whoever reads the module set. */
  public static LibraryClassMap read(Path file, String text) {
    LibraryClassMap map = new LibraryClassMap(new ArrayList<>(), new ArrayList<>());
    if (!text.contains(MODULE)) {
      return map;
    }
    if (text.stripLeading().startsWith("<")) {
      XmlDocument.parse(text).roots().forEach(root -> map.search(file, root));
    } else {
      map.search(file, JsonDocument.parse(text).root());
    }
    return map;
  }

  /** The library may stand inside a reply's envelope. */
  private void search(Path file, XmlElement element) {
    if (!element.name().local().equals("yang-library")) {
      element.children().forEach(child -> search(file, child));
      return;
    }
    Map<String, String> modulesByNamespace = new HashMap<>();
    for (XmlElement set : children(element, "module-set")) {
      for (XmlElement module : set.children()) {
        modulesByNamespace.put(leaf(module, "namespace"), leaf(module, "name"));
      }
    }
    for (XmlElement holder : children(element, "yangpp")) {
      if (NAMESPACE.equals(holder.namespace())) {
        for (XmlElement entry : children(holder, "classmap")) {
          Map<String, String> bind = new LinkedHashMap<>();
          for (XmlElement binding : children(entry, "bind-classref")) {
            bind.put(leaf(binding, "classref"), pathOf(binding, modulesByNamespace));
          }
          add(file, entry.nameRange(), name -> leaf(entry, name), bind);
        }
      }
    }
  }

  /** A qualifier is an XML prefix if one is declared, and else a module's name. */
  private static String pathOf(XmlElement binding, Map<String, String> modulesByNamespace) {
    String path = leaf(binding, "map-path");
    List<Edit> edits = new ArrayList<>();
    for (Name step : NodeId.parse(path).steps()) {
      String prefix = step.prefix();
      String namespace =
          prefix == null ? null : children(binding, "map-path").get(0).namespaces().resolve(prefix);
      String module = namespace == null ? null : modulesByNamespace.get(namespace);
      if (module != null) {
        edits.add(new Edit(new TextRange(step.start(), step.localStart()), module + ":"));
      }
    }
    return Edit.applyAll(path, edits);
  }

  private static List<XmlElement> children(XmlElement parent, String name) {
    return parent.children().stream().filter(child -> child.name().local().equals(name)).toList();
  }

  private static String leaf(XmlElement parent, String name) {
    List<XmlElement> found = children(parent, name);
    return found.isEmpty() ? "" : found.get(0).text().strip();
  }

  private void search(Path file, JsonValue value) {
    if (!(value instanceof JsonObject object)) {
      return;
    }
    JsonValue library = object.get("ietf-yang-library:yang-library");
    if (library == null) {
      object.members().forEach(member -> search(file, member.value()));
    }
    for (JsonValue entry : items(member(library, MODULE + ":yangpp"), "classmap")) {
      Map<String, String> bind = new LinkedHashMap<>();
      for (JsonValue binding : items(entry, "bind-classref")) {
        bind.put(scalar(binding, "classref"), scalar(binding, "map-path"));
      }
      add(file, entry.range(), name -> scalar(entry, name), bind);
    }
  }

  private static @Nullable JsonValue member(@Nullable JsonValue parent, String name) {
    return parent instanceof JsonObject object ? object.get(name) : null;
  }

  private static List<JsonValue> items(@Nullable JsonValue parent, String name) {
    return member(parent, name) instanceof JsonArray array ? array.items() : List.of();
  }

  private static String scalar(JsonValue parent, String name) {
    return member(parent, name) instanceof JsonScalar scalar ? scalar.value() : "";
  }

  private void add(
      Path file, TextRange range, UnaryOperator<String> leafs, Map<String, String> bind) {
    List<String> values = LEAFS.stream().map(leafs).toList();
    if (values.contains("")) {
      String message = "this 'classmap' entry has no '" + LEAFS.get(values.indexOf("")) + "'";
      findings.add(Finding.of(Code.INVALID_CLASS_MAP, file, range, message));
    } else {
      entries.add(
          new ClassMapping(
              file, range, values.get(0), values.get(1), values.get(2), values.get(3), null, bind));
    }
  }
}
