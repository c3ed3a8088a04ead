package org.yangpp.semantics.pattern;

import java.util.List;

/** A set of code points. */
sealed interface CharSet {
  boolean contains(int codePoint);

  record Range(int first, int last) implements CharSet {
    @Override
    public boolean contains(int codePoint) {
      return first <= codePoint && codePoint <= last;
    }
  }

  /** Ranges, each written as its first and its last character. */
  record Ranges(String bounds) implements CharSet {
    @Override
    public boolean contains(int codePoint) {
      for (int i = 0; i < bounds.length(); i += 2) {
        if (bounds.charAt(i) <= codePoint && codePoint <= bounds.charAt(i + 1)) {
          return true;
        }
      }
      return false;
    }
  }

  /** General categories, one bit for each value of {@link Character#getType(int)}. */
  record Categories(int mask) implements CharSet {
    @Override
    public boolean contains(int codePoint) {
      return (mask >> Character.getType(codePoint) & 1) != 0;
    }
  }

  record Block(Character.UnicodeBlock block) implements CharSet {
    @Override
    public boolean contains(int codePoint) {
      return block.equals(Character.UnicodeBlock.of(codePoint));
    }
  }

  record Union(List<CharSet> members) implements CharSet {
    @Override
    public boolean contains(int codePoint) {
      for (CharSet member : members) {
        if (member.contains(codePoint)) {
          return true;
        }
      }
      return false;
    }
  }

  record Complement(CharSet set) implements CharSet {
    @Override
    public boolean contains(int codePoint) {
      return !set.contains(codePoint);
    }
  }

  record Difference(CharSet kept, CharSet removed) implements CharSet {
    @Override
    public boolean contains(int codePoint) {
      return kept.contains(codePoint) && !removed.contains(codePoint);
    }
  }
}
