package org.yangpp.server.cli.report;

import java.util.List;
import org.yangpp.semantics.findings.Finding;

/**
 * A finding with all that printing it needs, so that its file's text can be dropped.
 *
 * @param related the places of the finding's own {@code related}, in that order
 */
public record PlacedFinding(Finding finding, PrintedRange place, List<PrintedRange> related)
    implements Comparable<PlacedFinding> {
  @Override
  public int compareTo(PlacedFinding other) {
    int order = place.file().compareTo(other.place.file());
    return order != 0 ? order : Finding.IN_FILE_ORDER.compare(finding, other.finding);
  }

  String relatedMessage(int index) {
    return finding.related().get(index).message();
  }
}
