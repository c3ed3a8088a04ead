package org.yangpp.semantics.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.format.FormatOptions;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;

/** The settings that govern a file. Immutable. Paths are absolute and normalised. */
public final class Settings {
  public static final String FILE_NAME = "yangpp.json";

  /** The file of yang-lsp, which is honoured where there is no {@link #FILE_NAME}. */
  public static final String FALLBACK_FILE_NAME = "yang.settings";

  /** In a list of features, stands for all of the module's. */
  public static final String ALL_FEATURES = "*";

  public static final Settings DEFAULT = of(new SettingsValues());

  private final SettingsValues values;
  private final List<Path> path;
  private final Map<String, Set<String>> features;
  private final List<ClassMapping> classMap;

  private Settings(
      SettingsValues values,
      List<Path> path,
      Map<String, Set<String>> features,
      List<ClassMapping> classMap) {
    this.values = values;
    this.path = List.copyOf(path);
    this.features = Collections.unmodifiableMap(features);
    this.classMap = List.copyOf(classMap);
  }

  private static Settings of(SettingsValues values) {
    Map<String, Set<String>> features = new LinkedHashMap<>();
    for (NameList entry : values.features) {
      features.put(entry.key().value(), frozen(valuesOf(entry.names())));
    }
    return new Settings(values, valuesOf(values.path), features, values.classMap);
  }

  /** Reads either kind of file. Never throws: mistakes become findings, and the rest applies. */
  public static Settings parse(Path file, String text) {
    return parse(file, text, System.getenv());
  }

  static Settings parse(Path file, String text, Map<String, String> environment) {
    return of(SettingsReader.read(file, text, environment));
  }

  /** With {@code extraPath} searched first, and these modules' features replaced. */
  public Settings withOverrides(List<Path> extraPath, Map<String, Set<String>> features) {
    Set<Path> allPaths = new LinkedHashSet<>();
    for (Path folder : extraPath) {
      allPaths.add(folder.toAbsolutePath().normalize());
    }
    allPaths.addAll(path);
    Map<String, Set<String>> allFeatures = new LinkedHashMap<>(this.features);
    for (Map.Entry<String, Set<String>> entry : features.entrySet()) {
      allFeatures.put(entry.getKey(), frozen(entry.getValue()));
    }
    return new Settings(values, List.copyOf(allPaths), allFeatures, classMap);
  }

  /** With more mappings, after those of the file. */
  public Settings withClassMap(List<ClassMapping> extra) {
    List<ClassMapping> all = new ArrayList<>(classMap);
    all.addAll(extra);
    return new Settings(values, path, features, all);
  }

  /** The file that these came from; null for the defaults. */
  public @Nullable Path file() {
    return values.file;
  }

  /** The mistakes in the file, in order, each at its code's default severity. */
  public List<Finding> findings() {
    return values.findings;
  }

  public List<Path> path() {
    return path;
  }

  /** The part of {@link #path} that the file names. */
  public List<Located<Path>> pathEntries() {
    return Collections.unmodifiableList(values.path);
  }

  public boolean excludes(Path fileOrFolder) {
    for (Glob glob : values.exclude) {
      if (glob.matches(fileOrFolder)) {
        return true;
      }
    }
    return false;
  }

  public boolean allowsClasses() {
    return values.allowsClasses;
  }

  public boolean isClixon() {
    return values.isClixon;
  }

  public Severity severityOf(Code code) {
    Code group = code.group();
    return values.rules.getOrDefault(
        code, group == null ? code.defaultSeverity() : severityOf(group));
  }

  public boolean isFeatureEnabled(String module, String feature) {
    Set<String> enabled = features.get(module);
    return enabled == null || enabled.contains(feature) || enabled.contains(ALL_FEATURES);
  }

  /** The enabled features by module. A module that is not here has all of them enabled. */
  public Map<String, Set<String>> features() {
    return features;
  }

  /** The part of {@link #features} that the file names. */
  public List<NameList> featureEntries() {
    return Collections.unmodifiableList(values.features);
  }

  public List<ClassMapping> classMap() {
    return classMap;
  }

  /** Whether an entry of the class map is missing because it is malformed, which is an error. */
  public boolean hasMalformedClassMap() {
    return values.hasMalformedClassMap;
  }

  /** One server's modules; empty if the file names none. */
  public List<Located<String>> moduleEntries() {
    return Collections.unmodifiableList(values.modules);
  }

  public @Nullable Path yangLibrary() {
    return values.yangLibrary == null ? null : values.yangLibrary.value();
  }

  public @Nullable Located<Path> yangLibraryEntry() {
    return values.yangLibrary;
  }

  public @Nullable Path domainDir() {
    return values.domainDir == null ? null : values.domainDir.value();
  }

  /** The modules under the mount points of this label; null if the file does not say. */
  public @Nullable List<String> mountedModules(String label) {
    for (NameList mount : values.mounts) {
      if (mount.key().value().equals(label)) {
        return valuesOf(mount.names());
      }
    }
    return null;
  }

  public List<NameList> mounts() {
    return Collections.unmodifiableList(values.mounts);
  }

  public List<TemplateShape> templates() {
    return Collections.unmodifiableList(values.templates);
  }

  public List<DataGlob> data() {
    return Collections.unmodifiableList(values.data);
  }

  /** The type of the first {@code data} glob that matches, if any does. */
  public @Nullable DataType dataTypeOf(Path file) {
    for (DataGlob entry : values.data) {
      if (entry.glob().matches(file)) {
        return entry.type();
      }
    }
    return null;
  }

  /** Whether instance data may hold nodes that the schema lacks. */
  public boolean acceptsUnknownData() {
    return values.acceptsUnknownData;
  }

  public FormatOptions format() {
    return format(FormatOptions.DEFAULT_INDENT);
  }

  /** With this indent, unless the settings give one. */
  public FormatOptions format(int indent) {
    return new FormatOptions(values.indent == 0 ? indent : values.indent, values.lineWidth);
  }

  private static Set<String> frozen(Collection<String> names) {
    return Collections.unmodifiableSet(new LinkedHashSet<>(names));
  }

  private static <T> List<T> valuesOf(List<Located<T>> entries) {
    List<T> all = new ArrayList<>();
    for (Located<T> entry : entries) {
      all.add(entry.value());
    }
    return Collections.unmodifiableList(all);
  }
}
