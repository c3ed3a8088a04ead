package org.yangpp.semantics.types;

import java.util.List;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.pattern.XsdPattern;

/** Reads a {@code pattern} statement in the dialect that its module declares. */
public final class Patterns {
  private Patterns() {}

  public static XsdPattern of(Statement pattern) {
    XsdPattern written = XsdPattern.compile(pattern.value());
    return !written.anchors().isEmpty() && arePosix(pattern.file())
        ? written.withoutAnchors()
        : written;
  }

  /** Whether the file, or its module, has the extension {@code regexp-posix} at its top. */
  public static boolean arePosix(ModuleFile file) {
    for (ModuleFile part : List.of(file, file.module().main())) {
      for (Statement use : part.header().all(Keyword.EXTENSION_USE)) {
        if (Name.of(use.spelling()).local().equals("regexp-posix")) {
          return true;
        }
      }
    }
    return false;
  }
}
