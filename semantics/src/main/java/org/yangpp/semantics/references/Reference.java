package org.yangpp.semantics.references;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.model.Statement;

/**
 * One name in the text. A prefix is a name of its own.
 *
 * @param range where it is written, which may hold quotes if it spans concatenated strings
 * @param targets none if it does not resolve; several if it is in a grouping whose uses differ
 */
public record Reference(
    NameKind kind,
    Statement statement,
    TextRange range,
    String name,
    boolean isDeclaration,
    List<Target> targets) {
  public Path path() {
    return statement.file().path();
  }

  /** Whether it stands for one of these symbols, or for something that is named after one. */
  public boolean namesAny(Set<Symbol> symbols) {
    return targets.stream()
        .anyMatch(target -> symbols.contains(target.symbol()) || symbols.contains(target.source()));
  }
}
