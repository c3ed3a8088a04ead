package org.yangpp.server.protocol.markers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * One expectation: {@code //@ verb pattern arguments}.
 *
 * @param cursor at the pattern's {@code |}, or else at the start of {@code range}
 * @param range the pattern's part between « and », or else all of it
 */
record Marker(
    String verb, String file, Position cursor, Range range, List<String> arguments, String source) {
  private static final Pattern WORD = Pattern.compile("`([^`]*)`|\\S+");

  /**
   * Reads a marker whose pattern is sought in {@code text}, which is line {@code line} of the file.
   */
  static Marker parse(String written, String file, int line, String text) {
    List<String> words =
        WORD.matcher(written)
            .results()
            .map(word -> word.group(1) != null ? word.group(1) : word.group())
            .toList();
    String pattern = words.get(1);
    int start = text.indexOf(plain(pattern));
    assertThat(start).as("the pattern of '%s' in '%s'", written, text).isNotNegative();
    int from = start + column(pattern, "«", 0);
    return new Marker(
        words.get(0),
        file,
        new Position(line, start + column(pattern, "|", from - start)),
        new Range(
            new Position(line, from),
            new Position(line, start + column(pattern, "»", plain(pattern).length()))),
        words.subList(2, words.size()),
        file + ":" + (line + 1) + " " + written.strip());
  }

  private static int column(String pattern, String mark, int otherwise) {
    return pattern.contains(mark)
        ? plain(pattern.substring(0, pattern.indexOf(mark))).length()
        : otherwise;
  }

  private static String plain(String pattern) {
    return pattern.replaceAll("[|«»]", "");
  }

  List<String> argumentsFrom(int first) {
    return arguments.subList(first, arguments.size());
  }
}
