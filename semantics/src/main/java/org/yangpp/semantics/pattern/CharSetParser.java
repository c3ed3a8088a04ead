package org.yangpp.semantics.pattern;

import java.util.ArrayList;
import java.util.List;

/** Reads character classes and escapes. */
final class CharSetParser {
  private static final String METACHARACTERS = "\\|.?*+(){}-[]^";

  /** XSD has no such escapes, but libxml2 (pyang) and PCRE2 (yanglint) both take them. */
  private static final String TOLERATED_ESCAPES = "!\"#$%,/:;=>@`~";

  private final PatternCursor in;

  CharSetParser(PatternCursor in) {
    this.in = in;
  }

  /** The class whose {@code [}, at {@code start}, has been consumed. */
  CharSet characterClass(int start) {
    in.enter();
    boolean negated = in.take('^');
    List<CharSet> members = new ArrayList<>();
    while (in.peek() != ']' && !atSubtraction()) {
      if (in.peek() == PatternCursor.END) {
        throw in.fault(start, start + 1, "'[' is never closed");
      }
      members.add(member());
    }
    if (members.isEmpty()) {
      throw in.fault(
          start, in.position() + 1, "the class is empty; write '\\]' for the character ']'");
    }
    CharSet set = new CharSet.Union(members);
    if (negated) {
      set = new CharSet.Complement(set);
    }
    if (in.take('-')) {
      int inner = in.position();
      in.next();
      set = new CharSet.Difference(set, characterClass(inner));
    }
    if (!in.take(']')) {
      throw in.fault(start, "the class must end with ']' straight after its subtraction");
    }
    in.leave();
    return set;
  }

  private boolean atSubtraction() {
    return in.peek() == '-' && in.peek(1) == '[';
  }

  // XSD wants a plain '-' first or last. Both tools also take one after a range: [a-z-_].
  private CharSet member() {
    int start = in.position();
    CharSet first = single();
    int afterDash = in.peek(1);
    if (in.peek() != '-'
        || afterDash == '['
        || afterDash == ']'
        || afterDash == PatternCursor.END) {
      return first;
    }
    in.next();
    CharSet last = single();
    if (!(first instanceof CharSet.Range from) || !(last instanceof CharSet.Range to)) {
      throw in.fault(
          start,
          "the range '"
              + in.since(start)
              + "' needs one character at each end; write '\\-' for a hyphen");
    }
    if (from.first() > to.first()) {
      throw in.fault(
          start, "the range '" + in.since(start) + "' runs backwards; write '\\-' for a hyphen");
    }
    return new CharSet.Range(from.first(), to.first());
  }

  private CharSet single() {
    int start = in.position();
    int c = in.next();
    if (c == '[') {
      throw in.fault(start, "'[' inside a class must be written '\\['");
    }
    return c == '\\' ? escape(start) : new CharSet.Range(c, c);
  }

  /** The escape whose backslash, at {@code start}, has been consumed. */
  CharSet escape(int start) {
    if (in.peek() == PatternCursor.END) {
      throw in.fault(start, "the pattern ends in a backslash; write '\\\\' for the character");
    }
    int c = in.next();
    int control = "nrt".indexOf(c);
    if (control >= 0) {
      char meant = "\n\r\t".charAt(control);
      return new CharSet.Range(meant, meant);
    }
    if (METACHARACTERS.indexOf(c) >= 0 || TOLERATED_ESCAPES.indexOf(c) >= 0) {
      return new CharSet.Range(c, c);
    }
    if (c == 'p' || c == 'P') {
      CharSet property = property(start);
      return c == 'p' ? property : new CharSet.Complement(property);
    }
    CharSet named = NamedSets.ofEscape(c);
    if (named == null) {
      String advice = Character.isLetterOrDigit(c) ? "" : "; leave out the backslash";
      throw in.fault(start, "XSD patterns have no escape '" + in.since(start) + "'" + advice);
    }
    return named;
  }

  private CharSet property(int start) {
    boolean opened = in.take('{');
    int nameStart = in.position();
    while (opened && in.peek() != '}' && in.peek() != PatternCursor.END) {
      in.next();
    }
    String name = in.since(nameStart);
    if (!opened || !in.take('}')) {
      throw in.fault(start, nameStart, "a property is written with braces, as in '\\p{L}'");
    }
    CharSet set = NamedSets.ofProperty(name);
    if (set == null) {
      throw in.fault(
          start,
          "'" + name + "' is no Unicode category (such as 'Lu') or block (such as 'IsBasicLatin')");
    }
    return set;
  }
}
