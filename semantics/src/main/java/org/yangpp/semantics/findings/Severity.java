package org.yangpp.semantics.findings;

import java.util.Locale;

/** How much a finding matters; only errors fail a check. */
public enum Severity {
  ERROR,
  WARNING,
  INFO,
  HINT,
  /** Not reported. */
  OFF;

  /** The name in settings and in output. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
