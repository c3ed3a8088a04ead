package org.yangpp.semantics.workspace.copies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yangpp.semantics.model.Linker;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/**
 * Lets a copy that was only a guess, and lacks what a module uses, give way to a newer one. A copy
 * of the same revision never steps in: it would hide what an edit has just broken.
 */
public final class CopyChoice implements Linker.Choice {
  private final Copies copies;
  private final YangModule importer;
  private final Map<Path, SourceFile> picked = new HashMap<>();
  private final List<ImportedName> needed = new ArrayList<>();
  private boolean hasReadNeeds;

  public CopyChoice(Copies copies, YangModule importer) {
    this.copies = copies;
    this.importer = importer;
  }

  @Override
  public SourceFile pick(Statement link, SourceFile found) {
    Path from = link.file().path();
    if (!copies.index().isOneGuessOfSeveral(from, link.value(), found.path())) {
      return found;
    }
    // The files of one module choose together, since they make one tree.
    SourceFile best = picked.get(found.path());
    if (best == null) {
      best = best(copies.link(found.path()), from).main().source();
      picked.put(found.path(), best);
    }
    return best;
  }

  private YangModule best(YangModule guess, Path from) {
    YangModule best = guess;
    Set<ImportedName> missing = missingIn(guess);
    if (missing.isEmpty()) {
      return guess;
    }
    importer.footprint().addConsulted(guess);
    for (YangModule newer : copies.newerThan(guess, from)) {
      importer.footprint().addConsulted(newer);
      Set<ImportedName> stillMissing = missingIn(newer);
      // A typo, which no copy has, must not bring back the errors of the stale one.
      if (stillMissing.size() < missing.size() && missing.containsAll(stillMissing)) {
        best = newer;
        missing = stillMissing;
      }
      if (missing.isEmpty()) {
        break;
      }
    }
    return best;
  }

  private Set<ImportedName> missingIn(YangModule copy) {
    if (!hasReadNeeds) {
      for (ModuleFile file : importer.files()) {
        needed.addAll(ImportedNames.neededBy(file));
      }
      hasReadNeeds = true;
    }
    Set<ImportedName> missing = new HashSet<>();
    for (ImportedName name : needed) {
      if (name.module().equals(copy.name()) && !name.isIn(copy)) {
        missing.add(name);
      }
    }
    return missing;
  }
}
