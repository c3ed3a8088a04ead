package org.yangpp.server.features;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.project.Snapshot;
import org.yangpp.semantics.references.NameKind;

/** Finds declarations in the workspace by a part of their name. It parses, but links nothing. */
public final class SymbolSearch {
  private static final int MOST_RESULTS = 500;

  /** A query shorter than this matches so much that the search stops once it has enough. */
  private static final int SHORT_QUERY = 3;

  private SymbolSearch() {}

  /** The names that hold every word of the query, in any case; the closest matches first. */
  public static List<Statement> find(Snapshot snapshot, String query, Runnable checkCancelled) {
    String wanted = query.strip().toLowerCase(Locale.ROOT);
    List<String> words = List.of(wanted.split("\\s+", -1));
    Set<Path> files = new TreeSet<>(snapshot.workspaceFiles());
    files.addAll(snapshot.openModules());
    List<Statement> found = new ArrayList<>();
    for (Path path : files) {
      checkCancelled.run();
      if ((found.size() < MOST_RESULTS || wanted.length() >= SHORT_QUERY)
          && holdsAll(snapshot.peek(path), words)) {
        YangModule.detached(snapshot.source(path))
            .main()
            .root()
            .forEach(
                statement -> {
                  NameKind kind = NameKind.declaredBy(statement);
                  if (kind != null
                      && kind != NameKind.PREFIX
                      && !statement.value().isBlank()
                      && holdsAll(statement.value(), words)) {
                    found.add(statement);
                  }
                });
      }
    }
    found.sort(Comparator.comparingInt(statement -> rank(statement, wanted)));
    return found.subList(0, Math.min(found.size(), MOST_RESULTS));
  }

  private static boolean holdsAll(String text, List<String> words) {
    return words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
  }

  private static int rank(Statement statement, String wanted) {
    String name = statement.value();
    int closeness =
        name.equalsIgnoreCase(wanted)
            ? 0
            : name.regionMatches(true, 0, wanted, 0, wanted.length()) ? 1 : 2;
    return closeness * 2 + (statement.isTopLevel() || statement.parent().isRoot() ? 0 : 1);
  }
}
