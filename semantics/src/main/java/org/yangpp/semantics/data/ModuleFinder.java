package org.yangpp.semantics.data;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.workspace.Snapshot;

/** Finds the modules that one data file names, each once. */
final class ModuleFinder implements DataSchema.Finder {
  private final Snapshot snapshot;
  private final Path file;
  private final Map<String, Optional<YangModule>> byName = new HashMap<>();
  private final Map<String, Optional<YangModule>> byNamespace = new HashMap<>();

  ModuleFinder(Snapshot snapshot, Path file) {
    this.snapshot = snapshot;
    this.file = file;
  }

  @Override
  public @Nullable YangModule named(String name) {
    return byName
        .computeIfAbsent(
            name, same -> Optional.ofNullable(snapshot.lookup(file).module(same, null)))
        .orElse(null);
  }

  @Override
  public @Nullable YangModule withNamespace(String namespace) {
    return byNamespace
        .computeIfAbsent(
            namespace, same -> Optional.ofNullable(snapshot.lookup(file).moduleWithNamespace(same)))
        .orElse(null);
  }
}
