package org.yangpp.semantics.rules.syntax;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.syntax.Characters;
import org.yangpp.parser.syntax.SyntaxNode;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/**
 * A file that is no YANG at all, and so gets one finding in place of an error on every line.
 *
 * @param what worded to follow "this file is"
 */
public record ForeignFile(String what, String advice) {
  private static final int LOOKED_AT = 4096;
  private static final String DOWNLOAD = "download the raw file again";

  /** Null if the file is YANG, however broken. */
  public static @Nullable ForeignFile of(SourceFile source) {
    SyntaxNode root = source.tree().root();
    String first = root.childCount() == 0 ? "" : root.child(0).keyword();
    if (first.equals("module") || first.equals("submodule")) {
      return null;
    }
    String text = source.text();
    int start = Characters.skipTrivia(text, 0);
    if (isBinary(text.substring(0, Math.min(text.length(), LOOKED_AT)))) {
      return new ForeignFile("binary data", "if it is an archive, unpack it");
    }
    String head = text.substring(start, Math.min(text.length(), start + LOOKED_AT));
    ForeignFile known = recognize(head.toLowerCase(Locale.ROOT));
    if (known != null || source.tree().errors().isEmpty() || head.startsWith("/*")) {
      return known;
    }
    for (int i = 0; i < root.childCount(); i++) {
      SyntaxNode top = root.child(i);
      Keyword keyword = Keyword.of(top.keyword());
      if (top.hasBlock() && (keyword != Keyword.UNKNOWN || (i == 0 && top.hasArgument()))) {
        return null;
      }
    }
    // The first word of a module that is being typed is no foreign text.
    boolean isBegun = "module".startsWith(first) || "submodule".startsWith(first);
    return isBegun
        ? null
        : new ForeignFile("text with no module in it", "a module starts with 'module NAME {'");
  }

  private static boolean isBinary(String head) {
    long controls = head.chars().filter(c -> c < '\t' || (c > '\r' && c < ' ')).count();
    return head.startsWith("%PDF-") || controls * 50 > head.length();
  }

  private static @Nullable ForeignFile recognize(String head) {
    if (head.startsWith("<code begins>")) {
      return new ForeignFile(
          "an excerpt of an RFC", "remove the <CODE BEGINS> and <CODE ENDS> lines");
    }
    if (head.startsWith("<") && (head.contains("<!doctype html") || head.contains("<html"))) {
      return new ForeignFile("a web page (HTML)", DOWNLOAD);
    }
    if (head.startsWith("<") && !head.startsWith("<<")) {
      return head.contains("urn:ietf:params:xml:ns:yang:yin:1")
          ? new ForeignFile("YIN (XML)", "convert it to YANG")
          : new ForeignFile("XML", "if it is instance data, end its name with '.xml'");
    }
    if (head.startsWith("version https://git-lfs.")) {
      return new ForeignFile("a Git LFS pointer", "run 'git lfs pull'");
    }
    if (head.matches("(?s)(\\[\\s*)?\\{\\s*\".*")) {
      return new ForeignFile("JSON", "if it is instance data, end its name with '.json'");
    }
    if (head.matches("[^\\s;{]+\\.yang\\s*")) {
      return new ForeignFile(
          "a symbolic link that was checked out as text",
          "check it out with Git's core.symlinks=true");
    }
    if (head.matches("(?s)[45]\\d\\d:? [a-z].*")) {
      return new ForeignFile("a web server's error message", DOWNLOAD);
    }
    if (head.matches("(?s)(sub)?module: .*\\+--.*")) {
      return new ForeignFile("a tree diagram", "use the module that it was made from");
    }
    return head.matches("(?sm)[^{]*^(request for comments:|internet.draft\\b).*")
        ? new ForeignFile(
            "the text of an RFC or a draft", "extract the module from it, with rfcstrip or xym")
        : null;
  }

  public Finding finding(Path file) {
    return Finding.of(
            Code.NOT_YANG, file, TextRange.FILE_START, "this file is " + what + ", not YANG")
        .withHint(advice);
  }

  /** Adds to the fault of an import what the file that is called after the module holds instead. */
  public static Fault explain(Fault notFound, SourceFile namesake) {
    ForeignFile foreign = of(namesake);
    Statement header = YangModule.detached(namesake).main().header();
    String content;
    String advice;
    if (foreign != null) {
      content = "is " + foreign.what;
      advice = foreign.advice;
    } else if (namesake.problem() != null) {
      content = "cannot be read";
      advice = "check that file to see why";
    } else if (header.isRoot() || header.value().equals(notFound.statement().value())) {
      content = "does not start with a module";
      advice = "check that file to see why";
    } else {
      content = "declares " + header;
      advice = "a module is found by the name inside its file";
    }
    String message = notFound.message() + ": " + namesake.path().getFileName() + " " + content;
    return Fault.at(notFound.code(), notFound.statement(), message).hint(advice);
  }
}
