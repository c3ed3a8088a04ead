package org.yangpp.semantics.workspace.copies;

import com.google.common.collect.FluentIterable;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.index.ModuleIndex;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Linker;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.Settings;

/**
 * Copies of modules, linked on trial to see what they have. Their own imports take the first match,
 * so that one choice never waits for another.
 */
public final class Copies implements Linker.Library {
  /** A repository of many releases has hundreds of copies, and each trial parses its imports. */
  private static final int MOST_TRIED = 32;

  private final WorkspaceFiles files;
  private final ModuleIndex index;
  private final Settings settings;
  private final Map<Path, SoftReference<YangModule>> modules = new ConcurrentHashMap<>();

  public Copies(WorkspaceFiles files, ModuleIndex index, Settings settings) {
    this.files = files;
    this.index = index;
    this.settings = settings;
  }

  @Override
  public @Nullable SourceFile find(
      Path from, String name, @Nullable String revision, Keyword kind) {
    List<Path> found = index.find(from, name, revision, kind);
    return found.isEmpty() ? null : files.source(found.get(0));
  }

  @Override
  public @Nullable YangModule linked(Path mainFile) {
    SoftReference<YangModule> kept = modules.get(mainFile);
    return kept == null ? null : kept.get();
  }

  @Override
  public void keep(Path mainFile, YangModule module) {
    modules.put(mainFile, new SoftReference<>(module));
  }

  public synchronized void forget() {
    modules.clear();
  }

  ModuleIndex index() {
    return index;
  }

  synchronized YangModule link(Path copy) {
    return new Linker(this, settings).link(files.source(copy));
  }

  /** The newer copies that may take the place of a guess, in the order of the search. */
  Iterable<YangModule> newerThan(YangModule taken, Path from) {
    return distinct(
        index.copies(from, taken.name(), false),
        copy -> files.summary(copy).revision().compareTo(taken.revision()) > 0);
  }

  /** All the other copies that can be found, in the order of the search. */
  Iterable<YangModule> otherThan(YangModule taken, Path from) {
    return distinct(
        index.copies(from, taken.name(), true), copy -> !copy.equals(taken.main().path()));
  }

  /** For one iteration, which reads and links no further than it goes. */
  private Iterable<YangModule> distinct(Iterable<Path> copies, Predicate<Path> isWanted) {
    Set<Path> seen = new HashSet<>();
    Set<String> texts = new HashSet<>();
    return FluentIterable.from(copies)
        .filter(copy -> seen.add(copy) && isWanted.test(copy) && texts.add(files.peek(copy)))
        .limit(MOST_TRIED)
        .transform(this::link);
  }
}
