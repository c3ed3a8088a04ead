package org.yangpp.parser.text;

import org.jspecify.annotations.Nullable;

/**
 * Gives one string for a name that a text repeats, without first making a copy of it. Threads may
 * share a pool: a lost race only costs a copy.
 */
public final class NamePool {
  private static final int SLOTS = 2048;

  private final @Nullable String[] names = new String[SLOTS];

  public String of(String text, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + text.charAt(i);
    }
    int slot = (hash ^ (hash >>> 10)) & (SLOTS - 1);
    String name = names[slot];
    if (name == null || name.length() != end - start || !text.startsWith(name, start)) {
      name = text.substring(start, end);
      names[slot] = name;
    }
    return name;
  }
}
