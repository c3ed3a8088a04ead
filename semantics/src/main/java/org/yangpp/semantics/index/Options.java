package org.yangpp.semantics.index;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the command line or the editor adds to the settings files.
 *
 * @param roots the workspace or the checked folders and files, absolute
 * @param path library folders, searched before those of the settings
 * @param features enabled features by module, which override those of the settings
 * @param settingsFile the settings of every file, in place of the nearest {@code yangpp.json}
 * @param modulePath the folders of {@code YANG_MODPATH}
 * @param surroundings null to search only the places that are named
 */
public record Options(
    List<Path> roots,
    List<Path> path,
    Map<String, Set<String>> features,
    @Nullable Path settingsFile,
    List<Path> modulePath,
    @Nullable Surroundings surroundings) {
  /** Only roots; the environment is not read. */
  public static Options of(List<Path> roots) {
    return new Options(roots, List.of(), Map.of(), null, List.of(), null);
  }

  /**
   * The folders that the environment's {@code YANG_MODPATH} names, relative to {@code
   * workingDirectory}.
   */
  public static List<Path> modulePath(Map<String, String> environment, Path workingDirectory) {
    List<Path> folders = new ArrayList<>();
    String value = environment.get("YANG_MODPATH");
    for (String folder :
        value == null ? new String[0] : value.split(java.io.File.pathSeparator, -1)) {
      try {
        if (!folder.isEmpty()) {
          folders.add(workingDirectory.resolve(folder).normalize());
        }
      } catch (InvalidPathException notAPath) {
        // It names no folder, like an entry that does not exist.
      }
    }
    return folders;
  }
}
