package org.yangpp.parser.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** How a file's text is stored, so that it can be written back the same way. */
public record Encoding(Charset charset, boolean byteOrderMark) {
  public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

  /** Goes by the byte order mark, else by the zero bytes of UTF-16. */
  static Encoding marked(byte[] bytes) {
    int first = bytes.length > 0 ? bytes[0] & 0xFF : -1;
    int second = bytes.length > 1 ? bytes[1] & 0xFF : -1;
    if (first == 0xEF && second == 0xBB && bytes.length > 2 && bytes[2] == (byte) 0xBF) {
      return new Encoding(StandardCharsets.UTF_8, true);
    }
    if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
      return new Encoding(StandardCharsets.UTF_16LE, first == 0xFF);
    }
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
      return new Encoding(StandardCharsets.UTF_16BE, first == 0xFE);
    }
    return UTF_8;
  }

  public boolean isUtf8() {
    return charset.equals(StandardCharsets.UTF_8);
  }

  /** The name that people know the encoding by. */
  public String displayName() {
    return charset.name().replace("windows", "Windows");
  }

  /** The bytes of {@code text}; fails where that would lose a character. */
  public byte[] encode(String text) throws CharacterCodingException {
    ByteBuffer buffer =
        charset
            .newEncoder()
            .encode(java.nio.CharBuffer.wrap(byteOrderMark ? "\uFEFF" + text : text));
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return bytes;
  }
}
