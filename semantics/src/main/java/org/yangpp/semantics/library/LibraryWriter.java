package org.yangpp.semantics.library;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.data.XmlText;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Features;
import org.yangpp.semantics.settings.ClassMapping;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;

/** Writes YANG library data for some modules, as XML. */
public final class LibraryWriter {
  private static final String SET = "default";
  private static final List<String> DATASTORES = List.of("running", "operational");

  private final Map<String, YangModule> implemented = new TreeMap<>();
  private final Map<String, YangModule> importOnly = new TreeMap<>();
  private final Map<String, Set<String>> deviatedBy = new HashMap<>();
  private final Set<ClassMapping> applied = new HashSet<>();
  private final Settings settings;
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** For a server that implements these modules, of which there is at least one. */
  public LibraryWriter(List<YangModule> modules) {
    settings = modules.get(0).settings();
    List<YangModule> waiting = new ArrayList<>(modules);
    // Of two revisions, a server implements the newer.
    waiting.sort(Comparator.comparing(YangModule::revision).reversed());
    for (int i = 0; i < waiting.size(); i++) {
      if (implemented.putIfAbsent(waiting.get(i).name(), waiting.get(i)) == null) {
        addTargets(waiting.get(i), waiting);
        addImplementers(waiting.get(i), waiting);
      }
    }
    for (YangModule module : implemented.values()) {
      for (YangModule used : module.closure()) {
        YangModule same = implemented.get(used.name());
        if (same == null || !same.revision().equals(used.revision())) {
          importOnly.put(used.name() + " " + used.revision(), used);
        }
      }
    }
  }

  /** The given modules, and those that a server has to implement with them; by name. */
  public List<YangModule> implemented() {
    return List.copyOf(implemented.values());
  }

  /** The entries of the class map that library data cannot hold, since each is for one place. */
  public List<ClassMapping> leftOut() {
    return settings.classMap().stream()
        .filter(entry -> applied.contains(entry) && entry.at() != null)
        .toList();
  }

  /**
   * What a module augments, deviates or has a leafref into is implemented too (RFC 7950, 5.6.5).
   */
  private void addTargets(YangModule module, List<YangModule> waiting) {
    for (Statement overlay : Overlays.of(module)) {
      YangModule target = null;
      for (Name step : ParsedArguments.nodeId(overlay).steps()) {
        target = overlay.file().moduleOf(step.prefix());
        if (target != null) {
          waiting.add(target);
        }
      }
      if (target != null && overlay.is(Keyword.DEVIATION)) {
        deviatedBy.computeIfAbsent(target.name(), name -> new TreeSet<>()).add(module.name());
      }
      SchemaNode node = overlay.is(Keyword.AUGMENT) ? Schema.of(module).target(overlay) : null;
      for (SchemaNode child : node == null ? List.<SchemaNode>of() : node.children()) {
        if (child.module() == module) {
          addReferred(child, waiting);
        }
      }
    }
    addReferred(Schema.of(module).top(module), waiting);
  }

  /** A server implements the module of a class that it has in the place of a specified one. */
  private void addImplementers(YangModule module, List<YangModule> waiting) {
    for (ClassMapping entry : settings.classMap()) {
      YangModule implementer = module.implementer(entry.implementedModule());
      if (implementer != null
          && module.closure().stream()
              .anyMatch(each -> each.name().equals(entry.specifiedModule()))) {
        waiting.add(implementer);
        applied.add(entry);
      }
    }
  }

  private void classMap() {
    Set<String> written = new HashSet<>();
    List<ClassMapping> entries = new ArrayList<>();
    for (ClassMapping entry : settings.classMap()) {
      if (applied.contains(entry)
          && entry.at() == null
          && written.add(entry.specifiedModule() + ":" + entry.specifiedClass())) {
        entries.add(entry);
      }
    }
    if (entries.isEmpty()) {
      return;
    }
    open("yangpp", " xmlns=\"" + LibraryData.CLASS_MAP_NAMESPACE + "\"");
    for (ClassMapping entry : entries) {
      open("classmap", "");
      leaf("specified-module", entry.specifiedModule());
      leaf("specified-class", entry.specifiedClass());
      leaf("implemented-module", entry.implementedModule());
      leaf("implemented-class", entry.implementedClass());
      new TreeMap<>(entry.bind()).forEach(this::binding);
      close();
    }
    close();
  }

  private void binding(String point, String path) {
    open("bind-classref", "");
    leaf("classref", point);
    leaf("map-path", path);
    close();
  }

  private static void addReferred(SchemaNode node, List<YangModule> waiting) {
    if (!node.isEnabled()) {
      return;
    }
    YangType type = node.type();
    for (YangType member : type == null ? List.<YangType>of() : type.alternatives()) {
      SchemaNode target = Leafrefs.target(node, member);
      if (target != null && target.module() != node.module()) {
        waiting.add(target.module());
      }
    }
    for (SchemaNode child : node.children()) {
      addReferred(child, waiting);
    }
  }

  /** The data. Under the Clixon profile it has only the parts that Clixon has. */
  public String xml() {
    out.setLength(0);
    boolean isFull = !settings.isClixon();
    open("yang-library", " xmlns=\"" + LibraryData.NAMESPACE + "\"");
    open("module-set", "");
    leaf("name", SET);
    implemented.values().forEach(module -> module(module, isFull));
    for (YangModule module : isFull ? importOnly.values() : List.<YangModule>of()) {
      openModule("import-only-module", module, true);
      submodules(module, false);
      close();
    }
    close();
    classMap();
    String contentId =
        Hashing.sha256().hashString(out, StandardCharsets.UTF_8).toString().substring(0, 16);
    if (isFull) {
      schemaAndDatastores();
    }
    leaf("content-id", contentId);
    close();
    if (isFull) {
      // Deprecated, but its id is mandatory, so the data would not be valid without it.
      open("modules-state", " xmlns=\"" + LibraryData.NAMESPACE + "\"");
      leaf("module-set-id", contentId);
      implemented.values().forEach(module -> legacyModule(module, true));
      importOnly.values().forEach(module -> legacyModule(module, false));
      close();
    }
    return out.toString();
  }

  private void module(YangModule module, boolean withDeviations) {
    openModule("module", module, false);
    submodules(module, false);
    features(module);
    for (String name : withDeviations ? deviations(module) : Set.<String>of()) {
      leaf("deviation", name);
    }
    close();
  }

  private void openModule(String list, YangModule module, boolean revisionIsKey) {
    open(list, "");
    identify(module.main(), revisionIsKey);
    leaf("namespace", module.namespace());
  }

  private void legacyModule(YangModule module, boolean isImplemented) {
    openModule("module", module, true);
    if (isImplemented) {
      features(module);
      for (String name : deviations(module)) {
        open("deviation", "");
        identify(requireNonNull(implemented.get(name)).main(), true);
        close();
      }
    }
    leaf("conformance-type", isImplemented ? "implement" : "import");
    submodules(module, true);
    close();
  }

  private void schemaAndDatastores() {
    open("schema", "");
    leaf("name", SET);
    leaf("module-set", SET);
    close();
    for (String datastore : DATASTORES) {
      open("datastore", "");
      line(
          "<name xmlns:ds=\"urn:ietf:params:xml:ns:yang:ietf-datastores\">ds:"
              + datastore
              + "</name>");
      leaf("schema", SET);
      close();
    }
  }

  private Set<String> deviations(YangModule module) {
    return deviatedBy.getOrDefault(module.name(), Set.of());
  }

  private void features(YangModule module) {
    Features features = new Features(module.settings());
    for (Statement feature : module.definitions(Keyword.FEATURE).values()) {
      if (features.isEnabled(feature)) {
        leaf("feature", feature.value());
      }
    }
  }

  private void submodules(YangModule module, boolean revisionIsKey) {
    for (ModuleFile file : module.files()) {
      if (file.isSubmodule()) {
        open("submodule", "");
        identify(file, revisionIsKey);
        close();
      }
    }
  }

  private void identify(ModuleFile file, boolean revisionIsKey) {
    leaf("name", file.name());
    if (revisionIsKey || !file.revision().isEmpty()) {
      leaf("revision", file.revision());
    }
  }

  private void open(String name, String attributes) {
    line("<" + name + attributes + ">");
    open.push(name);
  }

  private void close() {
    line("</" + open.pop() + ">");
  }

  private void leaf(String name, String value) {
    line("<" + name + ">" + XmlText.escaped(value) + "</" + name + ">");
  }

  private void line(String text) {
    out.append("  ".repeat(open.size())).append(text).append('\n');
  }
}
