package org.yangpp.semantics.library;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.data.DataError;
import org.yangpp.parser.data.JsonArray;
import org.yangpp.parser.data.JsonDocument;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.JsonScalar;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.data.XmlDocument;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.text.TextRange;

/**
 * The implemented modules that YANG library data lists, in the form of RFC 8525 or of RFC 7895.
 *
 * @param error why the text could not be read, if it is malformed
 */
public record LibraryData(List<Entry> modules, @Nullable DataError error) {
  public static final String MODULE = "ietf-yang-library";
  public static final String NAMESPACE = "urn:ietf:params:xml:ns:yang:" + MODULE;

  /**
   * One module.
   *
   * @param set the name of its module set
   * @param range where its name is written
   */
  public record Entry(
      String set, String name, @Nullable String revision, Set<String> features, TextRange range) {}

  /** An element or a member, whichever the encoding has. */
  private record Item(String name, String text, TextRange range, List<Item> children) {
    List<Item> all(String wanted) {
      List<Item> found = new ArrayList<>();
      for (Item child : children) {
        if (child.name.equals(wanted)) {
          found.add(child);
        }
      }
      return found;
    }

    String value(String wanted) {
      List<Item> found = all(wanted);
      return found.isEmpty() ? "" : found.get(0).text;
    }
  }

  /** Whether a top-level node of {@link #MODULE} with this name lists modules. */
  public static boolean isContainer(String name) {
    return name.equals("yang-library") || name.equals("modules-state");
  }

  /** Reads a whole XML or JSON file, in any envelope. */
  public static LibraryData parse(String text) {
    List<Item> top = new ArrayList<>();
    DataError error;
    if (text.stripLeading().startsWith("<")) {
      XmlDocument document = XmlDocument.parse(text);
      for (XmlElement root : document.roots()) {
        top.add(item(root));
      }
      error = document.error();
    } else {
      JsonDocument document = JsonDocument.parse(text);
      addItems("", document.root(), top);
      error = document.error();
    }
    return read(top, error);
  }

  public static LibraryData of(XmlElement container) {
    return read(List.of(item(container)), null);
  }

  public static LibraryData of(JsonMember container) {
    List<Item> top = new ArrayList<>();
    addItems(container.name(), container.value(), top);
    return read(top, null);
  }

  private static LibraryData read(List<Item> top, @Nullable DataError error) {
    Map<String, Entry> modules = new LinkedHashMap<>();
    Item library = find(top, "yang-library");
    for (Item set : library == null ? List.<Item>of() : library.all("module-set")) {
      addModules(set, set.value("name"), modules);
    }
    Item legacy = modules.isEmpty() ? find(top, "modules-state") : null;
    if (legacy != null) {
      addModules(legacy, "", modules);
    }
    return new LibraryData(List.copyOf(modules.values()), error);
  }

  private static @Nullable Item find(List<Item> top, String name) {
    Deque<Item> waiting = new ArrayDeque<>(top);
    while (!waiting.isEmpty()) {
      Item item = waiting.remove();
      if (item.name.equals(name)) {
        return item;
      }
      waiting.addAll(item.children);
    }
    return null;
  }

  private static void addModules(Item holder, String set, Map<String, Entry> modules) {
    for (Item module : holder.all("module")) {
      String name = module.value("name");
      if (name.isEmpty() || module.value("conformance-type").equals("import")) {
        continue;
      }
      Set<String> features = new LinkedHashSet<>();
      for (Item feature : module.all("feature")) {
        features.add(feature.text);
      }
      String revision = module.value("revision");
      TextRange range = module.all("name").get(0).range;
      modules.putIfAbsent(
          name, new Entry(set, name, revision.isEmpty() ? null : revision, features, range));
    }
  }

  private static Item item(XmlElement element) {
    List<Item> children = new ArrayList<>();
    for (XmlElement child : element.children()) {
      children.add(item(child));
    }
    return new Item(element.name().local(), element.text().strip(), element.textRange(), children);
  }

  private static void addItems(String name, JsonValue value, List<Item> items) {
    if (value instanceof JsonArray array) {
      for (JsonValue entry : array.items()) {
        addItems(name, entry, items);
      }
      return;
    }
    List<Item> children = new ArrayList<>();
    if (value instanceof JsonObject object) {
      for (JsonMember member : object.members()) {
        addItems(member.name(), member.value(), children);
      }
    }
    String text = value instanceof JsonScalar scalar ? scalar.value() : "";
    items.add(new Item(Name.of(name).local(), text, value.range(), children));
  }

  /** The enabled features of every module that it lists. */
  public Map<String, Set<String>> features() {
    Map<String, Set<String>> features = new LinkedHashMap<>();
    for (Entry module : modules) {
      features.put(module.name(), module.features());
    }
    return features;
  }
}
