package org.yangpp.server.features.hover;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Builds a short text as Markdown or as plain text. Every argument is plain text and is escaped
 * here, so what comes from a module is never markup.
 */
public final class Markup {
  /** Stands around a piece of code until the text that holds it is added. YANG forbids it. */
  private static final String CODE_MARK = "\0";

  private final boolean markdown;
  private final StringBuilder text = new StringBuilder();
  private boolean inFacts;

  public Markup(boolean markdown) {
    this.markdown = markdown;
  }

  void heading(String yang) {
    listing("yang", yang);
  }

  public void listing(String language, String code) {
    block(markdown ? Markdown.codeBlock(language, code) : code);
  }

  public void prose(@Nullable String prose) {
    if (prose != null && !prose.isBlank()) {
      block(inline(markdown ? flowing(prose.strip()) : prose.strip()));
    }
  }

  /** Lines that look laid out by hand keep their breaks; the others flow. */
  private static String flowing(String prose) {
    return prose
        .replaceAll("\\R", "\n")
        .replaceAll("(?<=\\S)\\n(?=[ \\t]+\\S|[-*] |\\d+[.)] )", "  \n")
        .replaceAll("(?m)^[ \\t]+", "");
  }

  /** A line of a list. An empty {@code value} is left out. */
  public void fact(String label, String value) {
    if (!value.isEmpty()) {
      String separator = inFacts ? "\n" : "\n\n";
      text.append(text.isEmpty() ? "" : separator)
          .append(markdown ? "- " : "")
          .append(inline(oneLine(label + ": " + value)));
      inFacts = true;
    }
  }

  /** The value as code, to be a part of what is given to {@link #fact} or {@link #prose}. */
  public String code(Object value) {
    String line = oneLine(value.toString()).replace(CODE_MARK, "\uFFFD");
    return CODE_MARK + (line.isEmpty() ? "\"\"" : line) + CODE_MARK;
  }

  private static String oneLine(String text) {
    return text.replaceAll("(?<!\\s)\\s*\\R\\s*|\\R", " ");
  }

  private String inline(String marked) {
    if (!markdown) {
      return marked.replace(CODE_MARK, "");
    }
    // Two spans side by side would run their backticks together.
    String[] parts = marked.replace(CODE_MARK + CODE_MARK, "").split(CODE_MARK, -1);
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < parts.length; i++) {
      boolean isCode = i % 2 == 1 && !parts[i].isEmpty();
      out.append(isCode ? Markdown.codeSpan(oneLine(parts[i])) : Markdown.text(parts[i]));
    }
    return out.toString();
  }

  /** The first few of the values, each as code. */
  String codes(Collection<?> values, String separator) {
    int shown = 20;
    return String.join(separator, values.stream().limit(shown).map(this::code).toList())
        + (values.size() > shown ? " and " + (values.size() - shown) + " more" : "");
  }

  private void block(String block) {
    text.append(text.isEmpty() ? "" : "\n\n").append(block);
    inFacts = false;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
