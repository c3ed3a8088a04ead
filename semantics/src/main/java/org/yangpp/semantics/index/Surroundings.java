package org.yangpp.semantics.index;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.files.FileAccess;

/** The folders that nobody named, where a module that is found nowhere else may still lie. */
public record Surroundings(Path workingFolder, Map<String, String> environment) {
  private static final List<String> REPOSITORY_MARKS = List.of(".git", ".hg", ".svn");
  private static final String SHARED_MODULES = "share/yang/modules";

  /**
   * A folder and those above it, up to the top of its repository or the working folder, whichever
   * is higher; empty if it is in neither.
   */
  List<Path> around(Path folder, FileAccess access) {
    Path working = access.realPath(workingFolder);
    List<Path> tooWide = tooWide(access);
    List<Path> upwards = new ArrayList<>();
    int count = 0;
    boolean isPastRepository = false;
    for (Path at = folder; at != null && !holdsAny(at, tooWide); at = at.getParent()) {
      upwards.add(at);
      Path mark = isPastRepository ? null : repositoryMark(at);
      if (mark != null || at.equals(working)) {
        count = upwards.size();
      }
      // The mark of a Git submodule is a file, and the repository around that counts too.
      isPastRepository |= mark != null && !access.isFile(mark);
    }
    return upwards.subList(0, count);
  }

  private static @Nullable Path repositoryMark(Path folder) {
    for (String name : REPOSITORY_MARKS) {
      if (folder.resolve(name).toFile().exists()) {
        return folder.resolve(name);
      }
    }
    return null;
  }

  /** Whether a folder is, or holds, a home folder or the one for temporary files. */
  boolean isTooWide(Path folder, FileAccess access) {
    return holdsAny(folder, tooWide(access));
  }

  private static boolean holdsAny(Path folder, List<Path> others) {
    for (Path other : others) {
      if (other.startsWith(folder)) {
        return true;
      }
    }
    return folder.getParent() == null;
  }

  private List<Path> tooWide(FileAccess access) {
    List<Path> folders = new ArrayList<>();
    add(folders, home(), "");
    add(folders, System.getProperty("user.home"), "");
    add(folders, System.getProperty("java.io.tmpdir"), "");
    for (int i = 0; i < folders.size(); i++) {
      folders.set(i, access.realPath(folders.get(i)));
    }
    return folders;
  }

  /** The folders where pyang and libyang install modules, whether or not they exist. */
  List<Path> installed() {
    List<Path> folders = new ArrayList<>();
    add(folders, home(), "yang/modules");
    add(folders, environment.get("YANG_INSTALL"), "yang/modules");
    add(folders, environment.get("VIRTUAL_ENV"), SHARED_MODULES);
    add(folders, environment.get("CONDA_PREFIX"), SHARED_MODULES);
    add(folders, home(), ".local/" + SHARED_MODULES);
    for (String prefix : List.of("/usr/local", "/opt/homebrew", "/usr")) {
      add(folders, prefix, SHARED_MODULES);
    }
    return folders;
  }

  private @Nullable String home() {
    return environment.getOrDefault("HOME", environment.get("USERPROFILE"));
  }

  private static void add(List<Path> folders, @Nullable String base, String below) {
    try {
      if (base != null && Path.of(base).isAbsolute()) {
        folders.add(Path.of(base, below).normalize());
      }
    } catch (InvalidPathException notAPath) {
      // It names no folder, like one that does not exist.
    }
  }
}
