package org.yangpp.server.cli;

/** The values of {@code --format}. */
enum Format {
  TEXT,
  CONCISE,
  JSON,
  GITHUB,
  SARIF;

  /** Writes all the findings of a run. */
  interface Printer {
    void print(FindingList findings, Output out);
  }

  Printer printer(Terminal terminal, Output out) {
    return switch (this) {
      case TEXT -> new TextPrinter(new Palette(terminal.hasColour(out)));
      case CONCISE -> new ConcisePrinter(new Palette(terminal.hasColour(out)));
      case JSON -> new JsonPrinter();
      case GITHUB -> new GithubPrinter(terminal);
      case SARIF -> new SarifPrinter(terminal.workingDirectory());
    };
  }
}
