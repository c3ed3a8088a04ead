package org.yangpp.semantics.language;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A line of help on a keyword.
 *
 * @param section where RFC 7950 defines it; empty for YANG++
 */
public record KeywordHelp(String text, String section) {
  private static final Map<Keyword, KeywordHelp> ALL = load();

  public static @Nullable KeywordHelp of(Keyword keyword) {
    return ALL.get(keyword);
  }

  private static Map<Keyword, KeywordHelp> load() {
    Map<Keyword, KeywordHelp> all = new EnumMap<>(Keyword.class);
    try (InputStream in = requireNonNull(KeywordHelp.class.getResourceAsStream("keywords.tsv"))) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        String[] fields = line.split("\t", -1);
        if (!line.startsWith("#")) {
          all.put(Keyword.of(fields[0]), new KeywordHelp(fields[2], fields[1]));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return all;
  }
}
