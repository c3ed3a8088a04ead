package org.yangpp.server.protocol.session;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads URIs as editors write them, which is more loosely than {@link java.net.URI} allows. */
public final class Uris {
  private static final String SCHEME = "file:";

  private Uris() {}

  /** The file that a URI names, or null if it names none on this machine. */
  public static @Nullable Path toPath(String uri) {
    String name = fileName(uri, File.separatorChar == '\\');
    try {
      Path path = name == null ? null : Path.of(name);
      return path != null && path.isAbsolute() ? path.normalize() : null;
    } catch (InvalidPathException unspellable) {
      return null;
    }
  }

  /**
   * Whether it only shows a text, as {@code git:} does, and is neither a file nor yet to be one.
   */
  static boolean isView(String uri) {
    String lower = uri.toLowerCase(Locale.ROOT);
    return !lower.startsWith(SCHEME) && !lower.startsWith("untitled:");
  }

  /** The URI of a file in the same folder, in the same spelling. */
  static String sibling(String uri, Path file) {
    String plain = file.toUri().toString();
    return uri.substring(0, uri.lastIndexOf('/')) + plain.substring(plain.lastIndexOf('/'));
  }

  static @Nullable String fileName(String uri, boolean onWindows) {
    if (!uri.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      return null;
    }
    String name = decode(uri.substring(SCHEME.length()));
    if (name.startsWith("///")) {
      name = name.substring(2);
    } else if (name.startsWith("//localhost/")) {
      name = name.substring("//localhost".length());
    } else if (name.startsWith("//")) {
      return onWindows ? name : null;
    }
    return onWindows && name.length() > 2 && name.charAt(2) == ':'
        ? Character.toUpperCase(name.charAt(1)) + name.substring(2)
        : name;
  }

  /** Undoes percent escapes; a percent sign that starts none stands for itself. */
  static String decode(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream decoded = new ByteArrayOutputStream();
    int at = 0;
    while (at < bytes.length) {
      if (bytes[at] == '%'
          && at + 2 < bytes.length
          && HexFormat.isHexDigit(bytes[at + 1])
          && HexFormat.isHexDigit(bytes[at + 2])) {
        decoded.write(
            HexFormat.fromHexDigit(bytes[at + 1]) * 16 + HexFormat.fromHexDigit(bytes[at + 2]));
        at += 3;
      } else {
        decoded.write(bytes[at++]);
      }
    }
    return decoded.toString(StandardCharsets.UTF_8);
  }

  /** The URI of a file in a folder, which begins with the client's own spelling of the folder. */
  static String below(WorkspaceRoot folder, Path file) {
    String base = folder.uri().endsWith("/") ? folder.uri() : folder.uri() + "/";
    String prefix = folder.path().toUri().toString();
    return base
        + file.toUri().toString().substring(prefix.length() + (prefix.endsWith("/") ? 0 : 1));
  }
}
