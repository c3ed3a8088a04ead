package org.yangpp.server.cli;

import org.yangpp.semantics.findings.Severity;

/** ANSI colours, or none. */
record Palette(boolean isOn) {
  String severity(Severity severity, String text) {
    return paint(
        severity == Severity.ERROR ? "1;31" : severity == Severity.WARNING ? "1;33" : "1;36", text);
  }

  String bold(String text) {
    return paint("1", text);
  }

  String frame(String text) {
    return paint("34", text);
  }

  String added(String text) {
    return paint("32", text);
  }

  String removed(String text) {
    return paint("31", text);
  }

  private String paint(String style, String text) {
    return isOn ? "\033[" + style + "m" + text + "\033[0m" : text;
  }
}
