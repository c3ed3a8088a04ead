package org.yangpp.server.cli.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.Encoding;

/** A stream of UTF-8 text with LF line ends. It keeps its first failure and then writes no more. */
public final class Output {
  private final OutputStream raw;
  private final OutputStream buffered;
  private final boolean isTerminal;
  private @Nullable IOException failure;

  public Output(OutputStream raw, boolean isTerminal) {
    this.raw = raw;
    this.isTerminal = isTerminal;
    buffered = new BufferedOutputStream(raw);
  }

  /** The stream itself, for a mode that does not write text. */
  public OutputStream raw() {
    return raw;
  }

  public boolean isTerminal() {
    return isTerminal;
  }

  /** Prints text that comes from a file: as it is, unless a terminal would obey parts of it. */
  public void printContent(String text) {
    print(isTerminal ? Printable.ofLines(text) : text);
  }

  /** The same in a file's own encoding, unless that cannot hold the text or a terminal shows it. */
  public void printContent(String text, Encoding encoding) {
    try {
      if (isTerminal) {
        printContent(text);
      } else {
        write(encoding.encode(text));
      }
    } catch (CharacterCodingException unmappable) {
      print(text);
    }
  }

  public void println(String line) {
    print(line + "\n");
  }

  public void print(String text) {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  private synchronized void write(byte[] bytes) {
    try {
      if (failure == null) {
        buffered.write(bytes);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  public synchronized void flush() {
    try {
      if (failure == null) {
        buffered.flush();
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Why output was lost. A pipe that its reader closed, as {@code head} does, is no loss. */
  public synchronized @Nullable String loss() {
    String reason = failure == null ? null : String.valueOf(failure.getMessage());
    return reason == null || reason.toLowerCase(Locale.ROOT).contains("pipe") ? null : reason;
  }
}
