package org.yangpp.semantics.pattern;

import org.jspecify.annotations.Nullable;

/** The sets that {@code .}, {@code \d} and its kin, and {@code \p{...}} stand for. */
final class NamedSets {
  /** The general categories, each at three times its {@link Character#getType(int)}. */
  private static final String CATEGORIES =
      "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf -- Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf";

  /** XML 1.0's NameStartChar, within the basic plane. */
  private static final String NAME_START =
      "::AZ__az\u00c0\u00d6\u00d8\u00f6\u00f8\u02ff\u0370\u037d\u037f\u1fff\u200c\u200d"
          + "\u2070\u218f\u2c00\u2fef\u3001\ud7ff\uf900\ufdcf\ufdf0\ufffd";

  private static final String NAME_REST = "-.09\u00b7\u00b7\u0300\u036f\u203f\u2040";

  private NamedSets() {}

  static CharSet wildcard() {
    return new CharSet.Complement(new CharSet.Ranges("\n\n\r\r"));
  }

  /** The set of a backslash and this letter, if it has one. */
  static @Nullable CharSet ofEscape(int letter) {
    CharSet set =
        switch (letter) {
          case 's', 'S' -> new CharSet.Ranges("\t\n\r\r  ");
          case 'i', 'I' -> new CharSet.Ranges(NAME_START);
          case 'c', 'C' -> new CharSet.Ranges(NAME_START + NAME_REST);
          case 'd', 'D' -> new CharSet.Categories(mask("Nd"));
          case 'w', 'W' -> new CharSet.Categories(~(mask("P") | mask("Z") | mask("C")));
          default -> null;
        };
    return set != null && letter < 'a' ? new CharSet.Complement(set) : set;
  }

  /** The set of a category such as {@code Lu}, or of a block such as {@code IsGreek}. */
  static @Nullable CharSet ofProperty(String name) {
    if (name.startsWith("Is")) {
      return block(name.substring(2));
    }
    int mask = name.length() == 1 || name.length() == 2 ? mask(name) : 0;
    // XSD leaves out the surrogates, which are no characters.
    return mask == 0 || name.equals("Cs") ? null : new CharSet.Categories(mask);
  }

  private static int mask(String name) {
    int mask = 0;
    for (int at = 0; at < CATEGORIES.length(); at += 3) {
      if (CATEGORIES.charAt(at) != '-' && CATEGORIES.startsWith(name, at)) {
        mask |= 1 << (at / 3);
      }
    }
    return mask;
  }

  private static @Nullable CharSet block(String name) {
    if (name.equals("PrivateUse")) {
      return new CharSet.Categories(mask("Co"));
    }
    // The JDK also takes spellings that XSD does not.
    if (name.isEmpty()
        || !Character.isUpperCase(name.charAt(0))
        || name.contains(" ")
        || name.contains("_")) {
      return null;
    }
    try {
      return new CharSet.Block(Character.UnicodeBlock.forName(name));
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
