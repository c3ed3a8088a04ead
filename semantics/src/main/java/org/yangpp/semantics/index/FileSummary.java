package org.yangpp.semantics.index;

import com.google.common.collect.Sets;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.syntax.StatementScanner;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;

/** What one YANG file declares and refers to, known without parsing or linking it. */
public final class FileSummary {
  /**
   * The part of a summary that the first bytes of a file give.
   *
   * @param namespace empty if it is not among them
   */
  public record Head(Keyword kind, String name, String namespace) {
    /** Null if the text is only the start of a file, and too short to tell the name. */
    static @Nullable Head of(String text, boolean isWhole) {
      StatementScanner in = new StatementScanner(text);
      if (!in.next() || !(isWhole || in.isCertain())) {
        return isWhole ? new Head(Keyword.UNKNOWN, "", "") : null;
      }
      Keyword kind = Keyword.of(in.keyword());
      String name = in.argument();
      while (kind == Keyword.MODULE && in.next() && in.isCertain()) {
        if (in.keyword().equals("namespace")) {
          return new Head(kind, name, in.argument());
        }
      }
      return new Head(kind, name, "");
    }
  }

  private static final List<Keyword> LINKS =
      List.of(Keyword.IMPORT, Keyword.INCLUDE, Keyword.BELONGS_TO);

  private final Map<Keyword, Set<String>> arguments = new HashMap<>();

  // Each name stands between line breaks, in a fraction of the memory of as many strings.
  private final String topNames;
  private final String nestedNames;
  private final String prefixedNames;

  private final ChangedNodes changes;
  private final long checksum;

  FileSummary(String text) {
    ChangedNodes.Collector changed = new ChangedNodes.Collector();
    Set<String> top = new HashSet<>();
    Set<String> nested = new HashSet<>();
    Set<String> prefixed = new HashSet<>();
    for (StatementScanner in = new StatementScanner(text); in.next(); ) {
      Keyword keyword = Keyword.of(in.keyword());
      changed.add(keyword, in);
      // A link counts at any depth, since a missing brace before it does not stop the parser.
      if ((in.depth() == 1 && !keyword.isProse()) || LINKS.contains(keyword)) {
        arguments.computeIfAbsent(keyword, key -> new HashSet<>()).add(in.argument());
      }
      // Whether an extension declares a node is known only once its prefix is resolved.
      if (declaresName(keyword) || (in.depth() == 1 && keyword == Keyword.EXTENSION_USE)) {
        (in.depth() <= 1 ? top : nested).add(in.argument());
      } else if (keyword.argument() == ArgumentKind.REFERENCE && in.argument().contains(":")) {
        prefixed.add(Name.of(in.argument()).local());
      }
    }
    arguments.values().forEach(values -> values.remove(""));
    arguments.replaceAll((keyword, values) -> Set.copyOf(values));
    topNames = lines(top).toLowerCase(Locale.ROOT);
    nestedNames = lines(nested).toLowerCase(Locale.ROOT);
    prefixedNames = lines(prefixed);
    changes = changed.result();
    checksum = checksumOf(text);
  }

  /** Tells one text of a file from another, for results that outlive a snapshot. */
  public static long checksumOf(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(StandardCharsets.UTF_8));
    return ((long) text.length() << Integer.SIZE) | sum.getValue();
  }

  public long checksum() {
    return checksum;
  }

  /** What it augments and deviates. */
  public ChangedNodes changes() {
    return changes;
  }

  /** The names of the submodules that it includes, and of the module that it belongs to. */
  public Set<String> parts() {
    return Sets.union(arguments(Keyword.INCLUDE), arguments(Keyword.BELONGS_TO));
  }

  public boolean hasAtTop(Keyword keyword) {
    return arguments.containsKey(keyword);
  }

  private static boolean declaresName(Keyword keyword) {
    return switch (keyword) {
      case IMPORT, INCLUDE, BELONGS_TO, PREFIX, ARGUMENT, MAP_VIRTUAL -> false;
      case ENUM, CLASSREF, ROOT_NAME -> true;
      default ->
          keyword.argument() == ArgumentKind.IDENTIFIER
              || keyword.argument() == ArgumentKind.NODE_NAME;
    };
  }

  private static String lines(Set<String> names) {
    return "\n" + String.join("\n", names) + "\n";
  }

  /**
   * The arguments of its top-level statements of a keyword: names, or paths as they are written.
   */
  Set<String> arguments(Keyword keyword) {
    return arguments.getOrDefault(keyword, Set.of());
  }

  /** Empty if there is no such statement. */
  public String argument(Keyword keyword) {
    return arguments(keyword).isEmpty() ? "" : Collections.min(arguments(keyword));
  }

  /** The date of the newest revision; empty if there is none. */
  public String revision() {
    return arguments(Keyword.REVISION).isEmpty()
        ? ""
        : Collections.max(arguments(Keyword.REVISION));
  }

  /** Whether a statement such as {@code type} or {@code uses} has this name after a prefix. */
  public boolean refersTo(String name) {
    return prefixedNames.contains("\n" + name + "\n");
  }

  /** The names that it declares at the top, or further in, that hold a word; all in lower case. */
  public List<String> namesHolding(String word, boolean atTop) {
    String lines = atTop ? topNames : nestedNames;
    List<String> names = new ArrayList<>();
    int at = lines.indexOf(word, 1);
    while (at >= 0 && at < lines.length()) {
      int end = lines.indexOf('\n', at);
      names.add(lines.substring(lines.lastIndexOf('\n', at - 1) + 1, end));
      at = lines.indexOf(word, end + 1);
    }
    return names;
  }
}
