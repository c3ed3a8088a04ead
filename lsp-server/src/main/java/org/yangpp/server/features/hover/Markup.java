package org.yangpp.server.features.hover;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Builds a short text as Markdown or as plain text. What comes from a module is never markup. */
public final class Markup {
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
    block(markdown ? "```" + language + "\n" + code.replace("```", "'''") + "\n```" : code);
  }

  public void prose(@Nullable String prose) {
    if (prose != null && !prose.isBlank()) {
      // Lines that look laid out by hand keep their breaks; the others flow.
      block(
          !markdown
              ? prose.strip()
              : prose
                  .strip()
                  .replaceAll("(?<=\\S)\\n(?=[ \\t]+\\S|[-*] |\\d+[.)] )", "  \n")
                  .replaceAll("(?m)^[ \\t]+", "")
                  .replaceAll("[\\\\`*_\\[\\]<>#|&~]|(?m:^[-+=])", "\\\\$0"));
    }
  }

  /** A line of a list; {@code value} is already marked up. An empty one is left out. */
  public void fact(String label, String value) {
    if (!value.isEmpty()) {
      text.append(text.isEmpty() ? "" : inFacts ? "\n" : "\n\n")
          .append(markdown ? "- " : "")
          .append(label)
          .append(": ")
          .append(value);
      inFacts = true;
    }
  }

  public String code(Object value) {
    String line = value.toString().replaceAll("\\s*\\n\\s*", " ");
    return !markdown ? line : line.contains("`") ? "`` " + line + " ``" : "`" + line + "`";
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
