package org.yangpp.server.features.navigation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.yangpp.semantics.index.FileSummary;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.workspace.Snapshot;

/**
 * Finds declarations in the workspace by a part of their name. It parses only the files with the
 * closest matches, and links nothing.
 */
public final class SymbolSearch {
  private static final int MOST_RESULTS = 500;
  private static final int NO_MATCH = Integer.MAX_VALUE;

  private final String wanted;
  private final List<String> words;

  private SymbolSearch(String query) {
    wanted = query.strip().toLowerCase(Locale.ROOT);
    words = List.of(wanted.split("\\s+", -1));
  }

  /** The names that hold every word of the query, in any case; the closest matches first. */
  public static List<Statement> find(Snapshot snapshot, String query, Runnable checkCancelled) {
    SymbolSearch search = new SymbolSearch(query);
    List<Statement> found = new ArrayList<>();
    for (Map.Entry<Integer, List<Path>> files :
        search.filesByRank(snapshot, checkCancelled).entrySet()) {
      int rank = files.getKey();
      long unbeaten = found.stream().filter(each -> search.rank(each) <= rank).count();
      for (int i = 0; i < files.getValue().size() && unbeaten < MOST_RESULTS; i++) {
        checkCancelled.run();
        List<Statement> more = search.in(snapshot, files.getValue().get(i));
        unbeaten += more.stream().filter(each -> search.rank(each) <= rank).count();
        found.addAll(more);
      }
    }
    found.sort(Comparator.comparingInt(search::rank));
    return found.subList(0, Math.min(found.size(), MOST_RESULTS));
  }

  /** The files that have a match, by the rank of their best one. */
  private Map<Integer, List<Path>> filesByRank(Snapshot snapshot, Runnable checkCancelled) {

    Map<Integer, List<Path>> byRank = new TreeMap<>();
    for (Path path : snapshot.files().modulesAndOpen()) {
      checkCancelled.run();
      // A summary mistakes the depth after a missing brace, which open files often have.
      int best =
          snapshot.files().openModules().contains(path)
              ? 0
              : bestRank(snapshot.files().summary(path));
      if (best != NO_MATCH) {
        byRank.computeIfAbsent(best, rank -> new ArrayList<>()).add(path);
      }
    }
    return byRank;
  }

  private int bestRank(FileSummary summary) {
    int best = NO_MATCH;
    for (boolean atTop : List.of(true, false)) {
      for (String name : summary.namesHolding(words.get(0), atTop)) {
        best = Math.min(best, rank(name, atTop));
      }
    }
    return best;
  }

  private List<Statement> in(Snapshot snapshot, Path path) {
    List<Statement> found = new ArrayList<>();
    YangModule.detached(snapshot.source(path))
        .main()
        .root()
        .forEach(
            statement -> {
              NameKind kind = NameKind.declaredBy(statement);
              if (kind != null
                  && kind != NameKind.PREFIX
                  && !statement.value().isBlank()
                  && rank(statement) != NO_MATCH) {
                found.add(statement);
              }
            });
    return found;
  }

  private int rank(Statement statement) {
    return rank(
        statement.value().toLowerCase(Locale.ROOT),
        statement.isTopLevel() || statement.parent().isRoot());
  }

  private int rank(String name, boolean atTop) {
    for (String word : words) {
      if (!name.contains(word)) {
        return NO_MATCH;
      }
    }
    int closeness = name.equals(wanted) ? 0 : name.startsWith(wanted) ? 1 : 2;
    return closeness * 2 + (atTop ? 0 : 1);
  }
}
