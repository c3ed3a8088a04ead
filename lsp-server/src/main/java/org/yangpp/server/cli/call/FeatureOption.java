package org.yangpp.server.cli.call;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.workspace.Snapshot;

/**
 * Checks the names in {@code --features}, since a slip there would silently check another model.
 */
final class FeatureOption {
  private FeatureOption() {}

  /** Each module must be within reach of one of the files, and have the features. */
  static void verify(Snapshot snapshot, List<Path> files) {
    if (snapshot.files().options().features().isEmpty() || files.isEmpty()) {
      return;
    }
    // The files of one folder reach the same modules.
    Map<Path, Path> byFolder = new LinkedHashMap<>();
    for (Path file : files) {
      byFolder.putIfAbsent(file.getParent(), file);
    }
    for (Map.Entry<String, Set<String>> entry : snapshot.files().options().features().entrySet()) {
      verify(snapshot, byFolder.values(), entry.getKey(), entry.getValue());
    }
  }

  private static void verify(
      Snapshot snapshot, Collection<Path> files, String name, Set<String> features) {
    Set<String> known = new TreeSet<>();
    Set<String> unknown = new LinkedHashSet<>(features);
    unknown.remove(Settings.ALL_FEATURES);
    boolean isFound = false;
    for (Path file : files) {
      YangModule module = snapshot.lookup(file).module(name, null);
      if (module != null) {
        isFound = true;
        known.addAll(module.definitions(Keyword.FEATURE).keySet());
        unknown.removeAll(known);
        // A module that lacks a submodule has a finding that says more than we could.
        if (unknown.isEmpty() || !module.isComplete()) {
          return;
        }
      }
    }
    if (!isFound) {
      Set<String> modules =
          snapshot.lookup(files.iterator().next()).moduleFiles(Keyword.MODULE).keySet();
      throw BadCall.guessing(
          "--features: unknown module '" + name + "'", name, modules, "add its folder with --path");
    }
    String typed = unknown.iterator().next();
    throw BadCall.guessing(
        "--features: module '" + name + "' has no feature '" + typed + "'",
        typed,
        known,
        known.isEmpty() ? "it has none" : "it has " + String.join(", ", known));
  }
}
