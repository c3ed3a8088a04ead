package org.yangpp.semantics.rules;

import java.util.List;

/** The list of all rules. */
final class Rules {
  private Rules() {}

  static List<Rule> all(Report report) {
    return List.of(new FileRule(report), new NameRule(report));
  }
}
