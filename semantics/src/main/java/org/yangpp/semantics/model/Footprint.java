package org.yangpp.semantics.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What linking one module read. It outlives the module, to tell which results an edit outdates. */
public final class Footprint {
  final List<Path> files = new ArrayList<>(1);
  final List<String> soughtNames = new ArrayList<>();

  public List<Path> files() {
    return files;
  }

  /** The modules and submodules that it looked for, found or not. */
  public List<String> soughtNames() {
    return soughtNames;
  }
}
