package org.yangpp.semantics.rules.modules;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the IETF's and IANA's modules are published. It is read only when one is missing. */
public final class StandardModules {
  private record Publication(String module, String revision, String rfc) {}

  private static final List<Publication> ALL = read();

  private StandardModules() {}

  private static List<Publication> read() {
    try {
      return Resources.readLines(
              Resources.getResource(
                  StandardModules.class, "/org/yangpp/semantics/standard-modules.txt"),
              StandardCharsets.UTF_8)
          .stream()
          .filter(line -> !line.startsWith("#"))
          .map(Splitter.on(' ')::splitToList)
          .map(words -> new Publication(words.get(0), words.get(1), words.get(2)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Says where a module is published and how to supply it, in a sentence that lacks its subject;
   * null if it is no standard one.
   *
   * @param revision null for the newest
   */
  public static @Nullable String hint(String module, @Nullable String revision) {
    Publication found = null;
    for (Publication each : ALL) {
      if (each.module().equals(module) && (revision == null || each.revision().equals(revision))) {
        found = each;
      }
    }
    if (found == null) {
      return null;
    }
    return (module.startsWith("iana-") ? "is kept by IANA under RFC " : "is in RFC ")
        + found.rfc()
        + ": get it from https://www.iana.org/assignments/yang-parameters and "
        + ImportRule.HOW_TO_SUPPLY;
  }
}
