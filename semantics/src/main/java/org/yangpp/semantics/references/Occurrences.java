package org.yangpp.semantics.references;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.index.ImportGraph;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.workspace.Snapshot;

/** Finds every name that stands for a symbol, linking only the files whose text may hold one. */
public final class Occurrences {
  private final Snapshot snapshot;
  private final Resolver resolver;
  private final Runnable checkCancelled;

  public Occurrences(Snapshot snapshot, Runnable checkCancelled) {
    this.snapshot = snapshot;
    this.checkCancelled = checkCancelled;
    resolver = new Resolver(snapshot, Resolver.Reach.EVERY_USE, checkCancelled);
  }

  public Resolver resolver() {
    return resolver;
  }

  /** The references to these symbols, which share one name, declarations included. */
  public List<Reference> of(Set<Symbol> symbols, Path origin) {
    Symbol first = symbols.iterator().next();
    Set<Path> files = new TreeSet<>(List.of(origin));
    symbols.forEach(symbol -> files.addAll(scopeOf(symbol)));
    List<Reference> found = new ArrayList<>();
    for (Path path : files) {
      checkCancelled.run();
      if (Uses.mayHold(snapshot.files().peek(path), first.name())
          && !suspects(YangModule.detached(snapshot.source(path)).main(), symbols).isEmpty()) {
        found.addAll(in(snapshot.file(path), symbols, resolver));
      }
    }
    return found;
  }

  /** The same in one file. */
  public static List<Reference> in(ModuleFile file, Set<Symbol> symbols, Resolver resolver) {
    return suspects(file, symbols).stream()
        .flatMap(statement -> resolver.in(statement).stream())
        .filter(reference -> reference.namesAny(symbols))
        .toList();
  }

  private Set<Path> scopeOf(Symbol symbol) {
    Statement statement = symbol.statement();
    boolean isScoped = symbol.kind() == NameKind.TYPEDEF || symbol.kind() == NameKind.GROUPING;
    if (symbol.kind() == NameKind.PREFIX || (isScoped && !statement.isTopLevel())) {
      return Set.of(symbol.path());
    }
    ImportGraph graph = resolver.uses().graph();
    Set<Path> files = new HashSet<>();
    statement.module().files().forEach(file -> files.add(file.path()));
    switch (symbol.kind()) {
      case NODE, MEMBER, POINT, CLASS -> {
        // Whoever sees the node may put it beside a grouping from elsewhere that has a path to it.
        files.addAll(graph.dependents(statement.module().name()));
        return graph.withDependencies(files);
      }
      default ->
          files.addAll(
              graph.naming(
                  symbol.kind() == NameKind.MODULE ? symbol.name() : statement.module().name()));
    }
    return files;
  }

  private static List<Statement> suspects(ModuleFile file, Set<Symbol> symbols) {
    String name = symbols.iterator().next().name();
    List<Statement> suspects = new ArrayList<>();
    file.root()
        .forEach(
            statement -> {
              boolean hasName =
                  (statement.is(Keyword.EXTENSION_USE) && hasWord(statement.spelling(), name))
                      || (!statement.keyword().isProse() && hasWord(statement.value(), name));
              boolean declaresAnother =
                  hasName
                      && NodeKind.definedBy(statement.keyword()) != null
                      && statement.ancestor(Keyword.CLASS) == null
                      && symbols.stream()
                          .noneMatch(symbol -> Uses.isSame(symbol.statement(), statement));
              if (hasName && !declaresAnother) {
                suspects.add(statement);
              }
            });
    return suspects;
  }

  private static boolean hasWord(String text, String word) {
    for (int at = text.indexOf(word);
        at >= 0 && at < text.length();
        at = text.indexOf(word, at + 1)) {
      int end = at + word.length();
      if ((at == 0 || !Character.isLetter(text.charAt(at - 1)))
          && (end == text.length() || !Name.isIdentifierPart(text.charAt(end)))) {
        return true;
      }
    }
    return false;
  }
}
