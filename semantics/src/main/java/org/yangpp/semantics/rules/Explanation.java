package org.yangpp.semantics.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.findings.Code;

/**
 * What a finding's code means: the resource {@code <id>.md} in this package.
 *
 * <p>It starts with Markdown paragraphs, the first of which is a one-sentence summary. Then come
 * the lines {@code Given:} (optional: the files that both examples share), {@code Wrong:} and
 * {@code Right:}, each followed by fenced blocks. A fence such as {@code ```json yangpp.json} names
 * a whole file; a bare {@code ```yang} holds the body of {@link Block#MODULE_FILE}. A test checks
 * both examples, and names any XML or JSON data file on the command line. An explanation that
 * cannot have them says "No example" and why.
 */
public record Explanation(
    Code code, String prose, List<Block> given, List<Block> wrong, List<Block> right) {
  private static final String FENCE = "```";
  private static final List<String> LABELS = List.of("Given:", "Wrong:", "Right:");

  /** One file of an example; without a name, the body of the module {@code example}. */
  public record Block(String language, @Nullable String name, String text) {
    public static final String MODULE_FILE = "example.yang";

    public String fileName() {
      return name == null ? MODULE_FILE : name;
    }

    public String fileText() {
      return name != null
          ? text
          : "module example {\n  yang-version 1.1;\n  namespace \"urn:example\";\n  prefix ex;\n\n"
              + text.indent(2)
              + "}\n";
    }
  }

  public static Explanation of(Code code) {
    try (InputStream in = Explanation.class.getResourceAsStream(code.id() + ".md")) {
      if (in == null) {
        throw new IllegalStateException("there is no explanation " + code.id() + ".md");
      }
      return parse(code, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException brokenJar) {
      throw new UncheckedIOException(brokenJar);
    }
  }

  private static Explanation parse(Code code, String markdown) {
    StringBuilder prose = new StringBuilder();
    List<List<Block>> sections = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    List<Block> section = null;
    Iterator<String> lines = markdown.lines().iterator();
    while (lines.hasNext()) {
      String line = lines.next();
      if (LABELS.contains(line)) {
        section = sections.get(LABELS.indexOf(line));
      } else if (section == null) {
        prose.append(line).append('\n');
      } else if (line.startsWith(FENCE)) {
        section.add(block(line.substring(FENCE.length()), lines));
      } else if (!line.isBlank()) {
        throw new IllegalStateException(code.id() + ".md has text between its examples: " + line);
      }
    }
    return new Explanation(
        code,
        prose.toString().strip() + groupNote(code),
        sections.get(0),
        sections.get(1),
        sections.get(2));
  }

  private static String groupNote(Code code) {
    Code group = code.group();
    if (group != null) {
      return "\n\nIt is in the group `" + group.id() + "`.";
    }
    StringJoiner members =
        new StringJoiner("`\n- `", "\n\nIts codes:\n\n- `", "`").setEmptyValue("");
    Stream.of(Code.values())
        .filter(each -> each.group() == code)
        .forEach(each -> members.add(each.id()));
    return members.toString();
  }

  private static Block block(String info, Iterator<String> lines) {
    StringBuilder text = new StringBuilder();
    for (String line = lines.next(); !line.equals(FENCE); line = lines.next()) {
      text.append(line).append('\n');
    }
    String[] words = info.split(" ", 2);
    return new Block(words[0], words.length == 1 ? null : words[1], text.toString());
  }

  /** The first paragraph, on one line. */
  public String summary() {
    return prose.split("\n\n", 2)[0].replace('\n', ' ');
  }

  public String markdown() {
    return render(
        block ->
            (block.name() == null ? "" : "`" + block.name() + "`\n")
                + FENCE
                + block.language()
                + "\n"
                + block.text()
                + FENCE);
  }

  /** For a terminal: no fences and no links. */
  public String plainText() {
    String text =
        render(
            block ->
                (block.name() == null ? "" : "  " + block.name() + "\n")
                    + block.text().indent(4).stripTrailing());
    return withoutLinks(text.replaceAll("(?m)^ +$", ""));
  }

  /** With each link to the manual as its text and the page's name. */
  public static String withoutLinks(String markdown) {
    return markdown.replaceAll("\\[([^\\]]+)]\\(([a-z-]+\\.md)(#[^)]*)?\\)", "$1 (docs/$2)");
  }

  private String render(Function<Block, String> style) {
    List<String> paragraphs = new ArrayList<>(List.of(prose));
    List<List<Block>> sections = List.of(given, wrong, right);
    for (int i = 0; i < sections.size(); i++) {
      if (!sections.get(i).isEmpty()) {
        paragraphs.add(LABELS.get(i));
        sections.get(i).forEach(block -> paragraphs.add(style.apply(block)));
      }
    }
    return String.join("\n\n", paragraphs) + "\n";
  }
}
