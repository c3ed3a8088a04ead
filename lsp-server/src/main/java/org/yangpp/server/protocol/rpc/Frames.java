package org.yangpp.server.protocol.rpc;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.files.FileAccess;

/**
 * Splits a stream into messages. LSP4J's reader trusts the headers; this one skips whatever is no
 * message, and carries on at the next {@code Content-Length}.
 */
public final class Frames {
  private static final String LENGTH = "content-length:";
  private static final int MAX_HEADER = 1024;

  /** Room for the largest file, escaped. */
  private static final int MAX_BODY = 4 * FileAccess.MAX_FILE_BYTES;

  private final InputStream in;

  public Frames(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  public static void write(OutputStream out, String message) throws IOException {
    byte[] body = message.getBytes(StandardCharsets.UTF_8);
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
    out.write(body);
    out.flush();
  }

  /** The next message, or null at the end of the stream. */
  public @Nullable String next() throws IOException {
    int length = -1;
    for (String line = line(); line != null; line = line()) {
      // The rest of a message that was longer than it said comes before the header.
      int header = line.toLowerCase(Locale.ROOT).lastIndexOf(LENGTH);
      if (header >= 0) {
        length = lengthOf(line.substring(header + LENGTH.length()).strip());
      } else if (line.isBlank() && length >= 0) {
        byte[] body = in.readNBytes(length);
        return body.length < length ? null : new String(body, StandardCharsets.UTF_8);
      }
    }
    return null;
  }

  private static int lengthOf(String digits) {
    try {
      int length = Integer.parseInt(digits);
      return length > MAX_BODY ? -1 : length;
    } catch (NumberFormatException notALength) {
      return -1;
    }
  }

  /** The next line; of a very long one, only the end. */
  private @Nullable String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        return null;
      }
      if (line.length() == 2 * MAX_HEADER) {
        line.delete(0, MAX_HEADER);
      }
      line.append((char) c);
    }
    return line.toString();
  }
}
