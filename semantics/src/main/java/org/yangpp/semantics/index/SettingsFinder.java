package org.yangpp.semantics.index;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.DecodedText;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.library.LibraryData;
import org.yangpp.semantics.settings.Settings;

/** Finds the settings that govern a folder. One settings file gives one {@link Settings} object. */
public final class SettingsFinder {

  private final FileAccess files;
  private final Options options;
  private final Map<Path, String> unsaved;
  private final Settings defaults;
  private final Map<Path, Settings> byFolder = new ConcurrentHashMap<>();
  private final Map<Path, Settings> byFile = new ConcurrentHashMap<>();

  SettingsFinder(FileAccess files, Options options, Map<Path, String> unsaved) {
    this.files = files;
    this.options = options;
    this.unsaved = unsaved;
    defaults = Settings.DEFAULT.withOverrides(options.path(), options.features());
  }

  /** Whether a change to this file can change the settings, or all of a library that they name. */
  boolean reads(Path path) {
    if (Archives.hasArchiveName(path)) {
      List<Path> libraries = new ArrayList<>(defaults.path());
      libraries.addAll(options.modulePath());
      byFile.values().forEach(settings -> libraries.addAll(settings.path()));
      return libraries.stream().map(files::realPath).anyMatch(files.realPath(path)::equals);
    }
    for (Settings settings : byFile.values()) {
      if (path.equals(settings.yangLibrary())) {
        return true;
      }
    }
    return isSettingsFile(path);
  }

  public boolean isSettingsFile(Path path) {
    return path.endsWith(Settings.FILE_NAME)
        || path.endsWith(Settings.FALLBACK_FILE_NAME)
        || path.equals(options.settingsFile());
  }

  /** The settings that govern a file. */
  public Settings of(Path file) {
    return governing(file.getParent());
  }

  private Settings governing(@Nullable Path folder) {
    if (options.settingsFile() != null) {
      return load(options.settingsFile());
    }
    if (folder == null) {
      return defaults;
    }
    Settings settings = byFolder.get(folder);
    if (settings == null) {
      settings =
          exists(folder.resolve(Settings.FILE_NAME))
              ? load(folder.resolve(Settings.FILE_NAME))
              : governing(folder.getParent());
      Path above = settings.file();
      if ((above == null || !above.endsWith(Settings.FILE_NAME))
          && exists(folder.resolve(Settings.FALLBACK_FILE_NAME))) {
        settings = load(folder.resolve(Settings.FALLBACK_FILE_NAME));
      }
      byFolder.put(folder, settings);
    }
    return settings;
  }

  /** Whether the settings above a file or folder skip it. */
  boolean excludes(Path path) {
    return of(path).excludes(path);
  }

  private boolean exists(Path file) {
    // A broken link must be reported, not passed over for the defaults.
    return unsaved.containsKey(file) || files.isFile(file) || files.isBrokenLink(file);
  }

  /** The settings that a file holds, whether or not they govern anything. */
  public Settings load(Path file) {
    Settings settings = byFile.get(file);
    if (settings == null) {
      settings =
          Settings.parse(file, textOf(file)).withOverrides(options.path(), options.features());
      Path library = settings.yangLibrary();
      if (library != null) {
        LibraryData data = LibraryData.parse(textOf(library));
        Map<String, Set<String>> features = data.features();
        // What the settings or the command line say of a module wins over the library.
        features.putAll(settings.features());
        settings =
            settings
                .withOverrides(List.of(), features)
                .withClassMap(data.classMap(library, fault -> {}));
      }
      byFile.putIfAbsent(file, settings);
    }
    return requireNonNull(byFile.get(file));
  }

  private String textOf(Path file) {
    String text = unsaved.get(file);
    try {
      return text != null ? text : DecodedText.of(files.read(file)).text();
    } catch (IOException unreadable) {
      // Reported when the file's own findings are asked for.
      return "{}";
    }
  }
}
