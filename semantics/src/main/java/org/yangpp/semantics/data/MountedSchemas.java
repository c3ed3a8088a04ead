package org.yangpp.semantics.data;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.read.Reading;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.library.LibraryData;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.scope.Features;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.workspace.ServerSet;
import org.yangpp.semantics.workspace.Snapshot;

/**
 * Finds the modules under mount points (RFC 8528). Instances with the same modules share a schema.
 */
final class MountedSchemas implements Reading.Mounts {
  /** A schema, and the names that it was to hold but that no module has. */
  private record Mounted(DataSchema schema, Set<String> missing) {}

  private final Snapshot snapshot;
  private final Path file;
  private final Settings settings;
  private final DataSchema.Finder finder;
  private final DataReport report;
  private final boolean replies;
  private final Map<String, Mounted> known = new HashMap<>();
  private final Map<YangModule, TextRange> modules = new LinkedHashMap<>();

  MountedSchemas(
      Snapshot snapshot, Path file, DataSchema.Finder finder, DataReport report, boolean replies) {
    this.snapshot = snapshot;
    this.file = file;
    this.finder = finder;
    this.report = report;
    this.replies = replies;
    settings = snapshot.settingsFor(file);
  }

  /** Every mounted module, with the first instance that mounts it. */
  Map<YangModule, TextRange> modules() {
    return modules;
  }

  @Override
  public DataSchema under(DataNode instance, @Nullable LibraryData library) {
    String label = requireNonNull(instance.spec().mountPoint()).value();
    TextRange place = requireNonNull(instance.written()).head();
    List<LibraryData.Entry> entries = library != null ? library.modules() : List.of();
    StringBuilder key = new StringBuilder(label).append(library != null);
    for (LibraryData.Entry entry : entries) {
      key.append(Arrays.asList(entry.set(), entry.name(), entry.revision(), entry.features()));
    }
    Mounted mounted = known.get(key.toString());
    if (mounted == null) {
      mounted = library != null ? listed(label, library) : configured(label);
      known.put(key.toString(), mounted);
      for (YangModule module : mounted.schema().implemented()) {
        modules.putIfAbsent(module, place);
      }
    }
    for (LibraryData.Entry entry : entries) {
      if (mounted.missing().contains(entry.name())) {
        report.at(
            Code.UNKNOWN_MODULE,
            instance,
            entry.range(),
            ServerSet.notFound(entry.name(), entry.revision()));
      }
    }
    return mounted.schema();
  }

  private Mounted listed(String label, LibraryData library) {
    List<YangModule> found = new ArrayList<>();
    Set<String> missing = new HashSet<>();
    for (LibraryData.Entry entry : library.modules()) {
      // In Clixon, the name of the module set is that of the domain.
      String domain =
          snapshot.lookup(file).domainModules(entry.set()).isEmpty() ? label : entry.set();
      YangModule module =
          snapshot.lookup(file).mountedModule(domain, entry.name(), entry.revision());
      if (module == null) {
        missing.add(entry.name());
      } else {
        found.add(module);
      }
    }
    return new Mounted(
        schemaOf(found, settings.withOverrides(List.of(), library.features())), missing);
  }

  DataSchema configuredFor(String label) {
    return configured(label).schema();
  }

  private Mounted configured(String label) {
    List<String> names = settings.mountedModules(label);
    List<YangModule> found = new ArrayList<>();
    // A name that is not found is a finding in the settings.
    for (String name : names != null ? names : snapshot.lookup(file).domainModules(label)) {
      YangModule module = snapshot.lookup(file).mountedModule(label, name, null);
      if (module != null) {
        found.add(module);
      }
    }
    return new Mounted(schemaOf(found, settings), Set.of());
  }

  private DataSchema schemaOf(List<YangModule> found, Settings withFeatures) {
    Schema schema = found.isEmpty() ? null : new Schema(found, new Features(withFeatures));
    return new DataSchema(schema, "the mounted modules", replies, finder);
  }
}
