package org.yangpp.semantics.index;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The standard modules that ship with yangpp. They are read from the class path, under paths in the
 * user's cache folder, where {@link PackedModules#materialize} can put them for an editor to open.
 */
public final class BundledModules {
  private static final String RESOURCES = "/META-INF/yang/";
  private static final Path FOLDER = cacheFolder().resolve("yangpp").resolve("modules");
  private static final Map<String, Path> BY_NAME = index();

  private BundledModules() {}

  private static Path cacheFolder() {
    for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      String value = System.getenv(variable);
      if (value != null && Path.of(value).isAbsolute()) {
        return Path.of(value).normalize();
      }
    }
    Path home = Path.of(System.getProperty("user.home"));
    return home.isAbsolute() && home.toFile().canWrite()
        ? home.resolve(".cache")
        : Path.of(System.getProperty("java.io.tmpdir"), "cache-" + System.getProperty("user.name"))
            .toAbsolutePath();
  }

  private static Map<String, Path> index() {
    Map<String, Path> byName = new TreeMap<>();
    try {
      for (String line :
          new String(resource("index.txt"), StandardCharsets.UTF_8).split("\n", -1)) {
        String file = line.strip();
        if (!file.isEmpty()) {
          byName.put(
              file.substring(0, file.indexOf(file.contains("@") ? '@' : '.')),
              FOLDER.resolve(file));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return byName;
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = BundledModules.class.getResourceAsStream(RESOURCES + name)) {
      if (in == null) {
        throw new IOException("it is missing from this installation");
      }
      return in.readAllBytes();
    }
  }

  /** The folder in the user's cache that their paths lie in. */
  public static Path folder() {
    return FOLDER;
  }

  /** Their paths, by module name. */
  public static Map<String, Path> all() {
    return Collections.unmodifiableMap(BY_NAME);
  }

  public static boolean contains(Path path) {
    return path.startsWith(FOLDER) && BY_NAME.containsValue(path);
  }

  static byte[] read(Path path) throws IOException {
    // OpenDaylight has escaped the angle brackets in some modules' prose, for its Javadoc.
    return new String(resource(path.getFileName().toString()), StandardCharsets.ISO_8859_1)
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .getBytes(StandardCharsets.ISO_8859_1);
  }
}
