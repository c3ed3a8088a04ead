package org.yangpp.semantics.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes strings as paths and globs, relative to the settings file, with variables expanded. */
final class PathReader {
  private final Path folder;
  private final Map<String, String> environment;
  private final ValueReader reader;

  PathReader(Path file, Map<String, String> environment, ValueReader reader) {
    Path absolute = file.toAbsolutePath().normalize();
    this.folder = Objects.requireNonNullElse(absolute.getParent(), absolute);
    this.environment = environment;
    this.reader = reader;
  }

  @Nullable Located<Path> path(@Nullable Located<String> written) {
    String expanded = written == null ? null : expand(written);
    if (written == null || expanded == null) {
      return null;
    }
    try {
      return new Located<>(folder.resolve(expanded).normalize(), written.range());
    } catch (InvalidPathException e) {
      reader.invalid(written.range(), "this is no path: " + e.getReason());
      return null;
    }
  }

  @Nullable Glob glob(Located<String> written) {
    String expanded = expand(written);
    try {
      return expanded == null ? null : new Glob(folder, expanded);
    } catch (IllegalArgumentException e) {
      reader.invalid(written.range(), "this is no glob: " + e.getMessage());
      return null;
    }
  }

  private @Nullable String expand(Located<String> written) {
    String text = written.value();
    StringBuilder result = new StringBuilder();
    int copied = 0;
    if (text.equals("~") || text.startsWith("~/") || text.startsWith("~\\")) {
      result.append(environment.getOrDefault("HOME", System.getProperty("user.home")));
      copied = 1;
    }
    for (int open = text.indexOf("${"); open >= 0; open = text.indexOf("${", copied)) {
      int close = text.indexOf('}', open);
      if (close < 0) {
        reader.invalid(written.range(), "'${' is never closed");
        return null;
      }
      String name = text.substring(open + 2, close);
      String value = environment.get(name);
      if (value == null || value.isEmpty()) {
        reader.invalid(written.range(), "the environment variable '" + name + "' is not set");
        return null;
      }
      result.append(text, copied, open).append(value);
      copied = close + 1;
    }
    return result.append(text, copied, text.length()).toString();
  }
}
