package org.yangpp.semantics.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.parser.syntax.StatementScanner;
import org.yangpp.semantics.language.Keyword;

/**
 * Where the absolute augments and deviations of one file lead, as far as its text alone tells. The
 * modules are imported ones.
 *
 * @param roots the modules in which a path starts
 * @param deviatedRoots those of them in which a deviation's path starts
 * @param modules those that any step names
 * @param names the last steps, without their prefixes
 */
public record ChangedNodes(
    Set<String> roots, Set<String> deviatedRoots, Set<String> modules, Set<String> names) {
  private static final ChangedNodes NONE = new ChangedNodes(Set.of(), Set.of(), Set.of(), Set.of());

  /** Takes the statements of a file in order. */
  static final class Collector {
    private final Map<String, String> importsByPrefix = new HashMap<>();
    private final List<String> augments = new ArrayList<>();
    private final List<String> deviations = new ArrayList<>();
    private @Nullable String imported;

    void add(Keyword keyword, StatementScanner in) {
      if (keyword == Keyword.IMPORT) {
        imported = in.argument();
      } else if (keyword == Keyword.PREFIX && imported != null) {
        importsByPrefix.putIfAbsent(in.argument(), imported);
        imported = null;
      } else if (keyword == Keyword.DEVIATION) {
        deviations.add(in.argument());
      } else if (keyword == Keyword.AUGMENT
          || (keyword == Keyword.EXTENSION_USE && in.keyword().endsWith(":augment-structure"))) {
        augments.add(in.argument());
      }
    }

    ChangedNodes result() {
      if (augments.isEmpty() && deviations.isEmpty()) {
        return NONE;
      }
      ChangedNodes found =
          new ChangedNodes(new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
      deviations.forEach(path -> note(path, found));
      found.deviatedRoots.addAll(found.roots);
      augments.forEach(path -> note(path, found));
      return found;
    }

    private void note(String path, ChangedNodes found) {
      NodeId id = NodeId.parse(path);
      List<Name> steps = id.error() == null && id.absolute() ? id.steps() : List.of();
      for (int i = 0; i < steps.size(); i++) {
        String module = importsByPrefix.get(steps.get(i).prefix());
        if (module != null) {
          found.modules.add(module);
          if (i == 0) {
            found.roots.add(module);
          }
        }
        if (i == steps.size() - 1) {
          found.names.add(steps.get(i).local());
        }
      }
    }
  }
}
