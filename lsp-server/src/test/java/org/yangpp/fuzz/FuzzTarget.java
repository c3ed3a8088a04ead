package org.yangpp.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.yangpp.parser.argument.ArgumentError;
import org.yangpp.parser.argument.ClassPoint;
import org.yangpp.parser.argument.FeatureExpression;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.parser.argument.RangeList;
import org.yangpp.parser.argument.XPath;
import org.yangpp.parser.data.JsonDocument;
import org.yangpp.parser.data.XmlDocument;
import org.yangpp.parser.format.FormatOptions;
import org.yangpp.parser.format.YangFormatter;
import org.yangpp.parser.syntax.StatementScanner;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.parser.text.DecodedText;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.Encoding;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.pattern.XsdPattern;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.protocol.rpc.Frames;

/**
 * What must hold for any input of each parser. {@code benchmarks/fuzz} has Jazzer search for a
 * breach.
 */
public enum FuzzTarget {
  /** The first two bytes and the text after a NUL describe an edit. */
  STATEMENTS {
    @Override
    void check(byte[] input) {
      String[] parts = text(input).split("\0", 2);
      SyntaxTree tree = SyntaxTree.parse(parts[0]);
      for (StatementScanner in = new StatementScanner(parts[0]); in.next(); ) {
        require(in.argument().length() <= 8 * parts[0].length(), "an argument comes from the text");
      }
      tree.errors().forEach(error -> requireInside(error.range(), parts[0]));
      tree.comments().forEach(comment -> requireInside(comment, parts[0]));
      if (parts.length == 2 && parts[1].length() >= 2) {
        int start = parts[1].charAt(0) % (parts[0].length() + 1);
        int end = Math.min(parts[0].length(), start + parts[1].charAt(1) % 8);
        SyntaxTree edited = tree.edit(new Edit(new TextRange(start, end), parts[1].substring(2)));
        SyntaxTree fresh = SyntaxTree.parse(edited.text());
        require(
            edited.errors().equals(fresh.errors())
                && content(edited, true).equals(content(fresh, true)),
            "an edit gives the tree of a fresh parse");
      }
      content(tree, true);
    }
  },
  FORMATTER {
    @Override
    void check(byte[] input) {
      String text = text(input);
      String formatted = YangFormatter.format(text, FormatOptions.DEFAULT);
      require(
          content(SyntaxTree.parse(text), false)
              .equals(content(SyntaxTree.parse(formatted), false)),
          "values and comments stay");
      require(
          YangFormatter.format(formatted, FormatOptions.DEFAULT).equals(formatted),
          "a second run changes nothing");
    }
  },
  /** XPath with class paths, and leafref paths. */
  XPATH {
    @Override
    void check(byte[] input) {
      String text = text(input);
      XPath parsed = XPath.parseLeafref(text);
      requireInside(parsed.error(), text);
      parsed
          .expr()
          .flatten()
          .forEach(
              expr ->
                  require(
                      expr.start() <= text.length() && expr.end() <= text.length(),
                      "ranges lie in the text"));
    }
  },
  /** Node identifiers, if-feature, ranges and reference points. */
  ARGUMENTS {
    @Override
    void check(byte[] input) {
      String text = text(input);
      requireInside(NodeId.parse(text).error(), text);
      NodeId.parseList(text).forEach(id -> requireInside(id.error(), text));
      requireInside(RangeList.parse(text).error(), text);
      FeatureExpression features = FeatureExpression.parse(text);
      requireInside(features.error(), text);
      features.holds(name -> name.local().length() % 2 == 0);
      ClassPoint.parse(text);
    }
  },
  /** The text after a NUL is matched against the pattern before it. */
  PATTERN {
    @Override
    void check(byte[] input) {
      String[] parts = text(input).split("\0", 2);
      XsdPattern pattern = XsdPattern.compile(parts[0]);
      if (pattern.problem() != null) {
        requireInside(pattern.problem().range(), parts[0]);
      }
      pattern.matches(parts[parts.length - 1]);
    }
  },
  /** Strict JSON, and the relaxed JSON of the settings. */
  JSON {
    @Override
    void check(byte[] input) {
      String text = text(input);
      JsonDocument document = JsonDocument.parse(text);

      if (document.error() != null) {
        requireInside(document.error().range(), text);
      }
      for (String name : List.of("/yangpp.json", "/yang.settings")) {
        Settings settings = Settings.parse(Path.of(name), text);
        settings.findings().forEach(finding -> requireInside(finding.range(), text));
        settings.excludes(Path.of("/a/b/c.yang"));
      }
    }
  },
  XML {
    @Override
    void check(byte[] input) {
      String text = text(input);
      XmlDocument document = XmlDocument.parse(text);
      document.elementAt(text.length() / 2);
      if (document.error() != null) {
        requireInside(document.error().range(), text);
      }
    }
  },
  /** The headers of the language server protocol. */
  FRAMES {
    @Override
    void check(byte[] input) throws IOException {
      Frames frames = new Frames(new ByteArrayInputStream(input));
      for (int count = 0; frames.next() != null; count++) {
        require(count < input.length, "each message uses up input");
      }
    }
  },
  /** Every rule, on one module. */
  MODULE {
    @Override
    void check(byte[] input) {
      Path file = Path.of("/no-such-folder/m.yang").toAbsolutePath();
      Snapshot snapshot =
          Snapshot.of(new DiskAccess(), Options.of(List.of())).withDocument(file, text(input));
      for (Finding finding : ModuleFindings.of(snapshot, file)) {
        require(finding.code() != Code.INTERNAL_ERROR, finding.message());
        requireInside(finding.range(), text(input));
      }
    }
  };

  abstract void check(byte[] input) throws IOException;

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    valueOf(System.getProperty("yangpp.fuzz").toUpperCase(Locale.ROOT)).check(input);
  }

  private static String text(byte[] input) {
    return DecodedText.of(input).text();
  }

  /** Every keyword, value and comment, with their places if asked. */
  private static List<Object> content(SyntaxTree tree, boolean withPlaces) {
    List<Object> content = new ArrayList<>();
    tree.comments().forEach(comment -> content.add(comment.of(tree.text()).strip()));
    YangModule.detached(new SourceFile(Path.of("m.yang"), tree, Encoding.UTF_8, null))
        .main()
        .root()
        .forEach(
            statement -> {
              require(
                  statement.argument().value().equals(statement.value()),
                  "both readings of an argument agree");
              requireInside(statement.valueRange(), tree.text());
              content.addAll(
                  List.of(
                      statement.spelling(),
                      statement.value(),
                      statement.children().size(),
                      withPlaces ? statement.range() : ""));
            });
    return content;
  }

  private static void requireInside(ArgumentError error, String text) {
    if (error != null) {
      requireInside(error.range(), text);
    }
  }

  private static void requireInside(TextRange range, String text) {
    require(
        0 <= range.start() && range.start() <= range.end() && range.end() <= text.length(),
        "ranges lie in the text");
  }

  private static void require(boolean holds, String promise) {
    if (!holds) {
      throw new AssertionError("broken: " + promise);
    }
  }
}
