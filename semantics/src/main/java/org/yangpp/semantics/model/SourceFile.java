package org.yangpp.semantics.model;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.parser.text.Encoding;
import org.yangpp.semantics.findings.Finding;

/**
 * One version of one file. It depends on no other file, so snapshots share it.
 *
 * @param problem why the file could not be read, in which case its text is empty
 */
public record SourceFile(Path path, SyntaxTree tree, Encoding encoding, @Nullable Finding problem) {
  public static SourceFile of(Path path, String text) {
    return new SourceFile(path, SyntaxTree.parse(text), Encoding.UTF_8, null);
  }

  /** Whether the name ends in {@code .yang} or {@code .yangpp}, in any case. */
  public static boolean isYang(Path path) {
    String name = path.toString();
    return name.regionMatches(true, name.length() - 5, ".yang", 0, 5)
        || name.regionMatches(true, name.length() - 7, ".yangpp", 0, 7);
  }

  public String text() {
    return tree.text();
  }
}
