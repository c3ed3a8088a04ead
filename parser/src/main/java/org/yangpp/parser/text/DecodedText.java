package org.yangpp.parser.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A file's text without its byte order mark, and the encoding that it was found in. */
public record DecodedText(String text, Encoding encoding) {
  /** Reads UTF-8 and UTF-16; bytes that are neither are taken for Windows-1252. */
  public static DecodedText of(byte[] bytes) {
    Encoding encoding = Encoding.marked(bytes);
    int skip = !encoding.byteOrderMark() ? 0 : encoding.isUtf8() ? 3 : 2;
    String text = new String(bytes, skip, bytes.length - skip, encoding.charset());
    if (skip == 0 && encoding.isUtf8() && text.indexOf('\uFFFD') >= 0 && !isUtf8(bytes)) {
      Charset legacy = Charset.forName("windows-1252");
      return new DecodedText(new String(bytes, legacy), new Encoding(legacy, false));
    }
    return new DecodedText(text, encoding);
  }

  /** Whether writing the text back gives these bytes, so that a rewrite damages nothing. */
  public boolean isExactly(byte[] bytes) {
    try {
      return Arrays.equals(encoding.encode(text), bytes);
    } catch (CharacterCodingException lossy) {
      return false;
    }
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }
}
