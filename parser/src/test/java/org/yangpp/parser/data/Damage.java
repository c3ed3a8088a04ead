package org.yangpp.parser.data;

import java.util.Random;

/** Makes the slips of someone who is typing. */
final class Damage {
  private Damage() {}

  static String of(String text, String alphabet, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
      int at = random.nextInt(damaged.length() + 1);
      switch (random.nextInt(8)) {
        case 0 -> damaged.setLength(at);
        case 1, 2, 3 -> damaged.delete(at, at + 1 + random.nextInt(4));
        default -> damaged.insert(at, alphabet.charAt(random.nextInt(alphabet.length())));
      }
    }
    return damaged.toString();
  }
}
