package org.yangpp.semantics.references;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.index.ImportGraph;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.workspace.Snapshot;

/** Finds the statements whose whole argument names a definition: its uses, or its derivations. */
public final class Uses {

  private final Snapshot snapshot;
  private final Runnable checkCancelled;
  private final Map<ModuleFile, Map<String, List<Statement>>> byName = new HashMap<>();

  private @Nullable ImportGraph graph;

  Uses(Snapshot snapshot, Runnable checkCancelled) {
    this.snapshot = snapshot;
    this.checkCancelled = checkCancelled;
  }

  public ImportGraph graph() {
    if (graph == null) {
      graph = new ImportGraph(snapshot.files());
    }
    return graph;
  }

  /** In its own module, then in the workspace. */
  public List<Statement> of(Statement definition) {
    List<Statement> all = inModule(definition);
    inImporters(definition).forEach(all::add);
    return all;
  }

  List<Statement> inModule(Statement definition) {
    List<Statement> uses = new ArrayList<>();
    for (ModuleFile file :
        definition.isTopLevel() ? definition.module().files() : List.of(definition.file())) {
      uses.addAll(in(file, definition));
    }
    return uses;
  }

  /** A file is linked only when the iteration gets to it, and only if its text has the name. */
  Iterable<Statement> inImporters(Statement definition) {
    return Iterables.concat(
        Iterables.transform(
            importersNaming(definition), path -> in(snapshot.file(path), definition)));
  }

  /** Whether more than so many importers may use it. None is linked for this. */
  public boolean mayBeInMoreImporters(Statement definition, int count) {
    return Iterables.size(Iterables.limit(importersNaming(definition), count + 1)) > count;
  }

  private Iterable<Path> importersNaming(Statement definition) {
    if (!definition.isTopLevel()) {
      return List.of();
    }
    YangModule module = definition.module();
    return Iterables.filter(
        graph().naming(module.name()),
        path -> {
          checkCancelled.run();
          return module.file(path) == null
              && snapshot.files().summary(path).refersTo(definition.value());
        });
  }

  private List<Statement> in(ModuleFile file, Statement definition) {
    List<Statement> uses = new ArrayList<>();
    for (Statement use :
        byName.computeIfAbsent(file, Uses::index).getOrDefault(definition.value(), List.of())) {
      Statement target = Definitions.target(use);
      if (target != null && isSame(target, definition)) {
        uses.add(use);
      }
    }
    return uses;
  }

  private static Map<String, List<Statement>> index(ModuleFile file) {
    Map<String, List<Statement>> index = new HashMap<>();
    file.root()
        .forEach(
            statement -> {
              if (statement.keyword().argument() == ArgumentKind.REFERENCE
                  && !statement.is(Keyword.REPLACED_BY)) {
                index
                    .computeIfAbsent(Name.of(statement.value()).local(), name -> new ArrayList<>(1))
                    .add(statement);
              }
            });
    return index;
  }

  /** Whether both are one statement of one file, though perhaps linked under other settings. */
  static boolean isSame(Statement a, Statement b) {
    return a == b || (a.start() == b.start() && a.file().path().equals(b.file().path()));
  }

  /** Whether a text has the name, or joins strings in the middle of some name. */
  public static boolean mayHold(String text, String name) {
    if (text.contains(name)) {
      return true;
    }
    for (int plus = text.indexOf('+'); plus >= 0; plus = text.indexOf('+', plus + 1)) {
      if (continuesName(text, plus, -1, name) && continuesName(text, plus, 1, name)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a comment starts at {@code at}, or may end there if the direction is backwards. */
  private static boolean isInComment(String text, int at, int direction) {
    if (direction > 0) {
      return text.startsWith("/*", at) || text.startsWith("//", at);
    }
    return text.startsWith("*/", at - 1)
        || text.substring(text.lastIndexOf('\n', at) + 1, at + 1).contains("//");
  }

  private static boolean continuesName(String text, int plus, int direction, String name) {
    for (int at = plus + direction; at > 0 && at < text.length() - 1; at += direction) {
      char c = text.charAt(at);
      if (c > ' ') {
        char inside = text.charAt(at + direction);
        if (c == '"' || c == '\'') {
          return inside == c || name.indexOf(inside) >= 0;
        }
        return isInComment(text, at, direction);
      }
    }
    return false;
  }
}
