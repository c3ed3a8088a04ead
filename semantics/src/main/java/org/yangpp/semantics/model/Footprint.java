package org.yangpp.semantics.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What linking one module read. It outlives the module, to tell which results an edit outdates. */
public final class Footprint {
  final List<Path> files = new ArrayList<>(1);
  final List<String> soughtNames = new ArrayList<>();

  /** Adds all that a module rests on, for a result that has looked into it. */
  public void addConsulted(YangModule module) {
    for (YangModule used : module.dependencies()) {
      files.addAll(used.footprint().files);
      soughtNames.addAll(used.footprint().soughtNames);
    }
  }

  public List<Path> files() {
    return files;
  }

  /** The modules and submodules that it looked for, found or not. */
  public List<String> soughtNames() {
    return soughtNames;
  }
}
