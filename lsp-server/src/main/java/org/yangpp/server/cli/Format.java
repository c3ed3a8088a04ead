package org.yangpp.server.cli;

/** The values of {@code --format}. */
enum Format {
  TEXT,
  CONCISE,
  JSON;

  /** Writes all the findings of a run. */
  interface Printer {
    void print(FindingList findings, Output out);
  }

  Printer printer(boolean colour) {
    return switch (this) {
      case TEXT -> new TextPrinter(new Palette(colour));
      case CONCISE -> new ConcisePrinter(new Palette(colour));
      case JSON -> new JsonPrinter();
    };
  }
}
