package org.yangpp.semantics.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.yangpp.parser.text.Edit;

/**
 * One way to remove a finding.
 *
 * @param edits by file; those of one file do not overlap
 * @param isSafe whether {@code --fix} applies it: it guesses nothing, and cannot change what a
 *     valid model means. It is still left out where it would lose a comment or edit another file
 */
public record Fix(String title, Map<Path, List<Edit>> edits, boolean isSafe) {
  public static Fix of(String title, ModuleFile file, List<Edit> edits) {
    return new Fix(title, Map.of(file.path(), edits), false);
  }

  public Fix safeIf(boolean safe) {
    return new Fix(title, edits, safe);
  }
}
