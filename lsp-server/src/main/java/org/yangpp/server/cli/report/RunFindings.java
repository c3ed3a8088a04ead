package org.yangpp.server.cli.report;

import java.util.List;
import org.yangpp.semantics.findings.Severity;

/** What a run found, as a printer takes it. */
public record RunFindings(List<PlacedFinding> inOrder, int checkedFiles) {
  public int count(Severity severity) {
    int count = 0;
    for (PlacedFinding placed : inOrder) {
      count += placed.finding().severity() == severity ? 1 : 0;
    }
    return count;
  }
}
