package org.yangpp.server.cli.io;

import org.yangpp.semantics.findings.Severity;

/** ANSI colours, or none. */
public record Palette(boolean isOn) {
  public String severity(Severity severity, String text) {
    return switch (severity) {
      case ERROR -> paint("1;31", text);
      case WARNING -> paint("1;33", text);
      default -> paint("1;36", text);
    };
  }

  public String bold(String text) {
    return paint("1", text);
  }

  public String frame(String text) {
    return paint("34", text);
  }

  public String added(String text) {
    return paint("32", text);
  }

  public String removed(String text) {
    return paint("31", text);
  }

  private String paint(String style, String text) {
    return isOn ? "\033[" + style + "m" + text + "\033[0m" : text;
  }
}
