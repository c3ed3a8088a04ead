package org.yangpp.server.cli.report;

import org.yangpp.server.cli.io.Output;
import org.yangpp.server.cli.io.Palette;
import org.yangpp.server.cli.io.Terminal;

/** The values of {@code --format}. */
public enum Format {
  TEXT,
  CONCISE,
  JSON,
  GITHUB,
  SARIF;

  /** Writes all the findings of a run. */
  public interface Printer {
    public void print(RunFindings findings, Output out);
  }

  public Printer printer(Terminal terminal, Output out) {
    return switch (this) {
      case TEXT -> new TextPrinter(new Palette(terminal.hasColour(out)));
      case CONCISE -> new ConcisePrinter(new Palette(terminal.hasColour(out)));
      case JSON -> new JsonPrinter();
      case GITHUB -> new GithubPrinter(terminal);
      case SARIF -> new SarifPrinter(terminal.workingDirectory());
    };
  }
}
