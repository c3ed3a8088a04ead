package org.yangpp.semantics.data.read;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.InstancePath;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.types.ValueScope;

/** Checks where an edit puts an entry: {@code insert}, {@code key} and {@code value} together. */
final class InsertPosition {
  private final DataReport report;
  private final DataNode entry;
  private final boolean isLeafList;
  private Metadata.@Nullable Given relativeInsert;
  private boolean namesNeighbour;

  InsertPosition(DataReport report, DataNode entry) {
    this.report = report;
    this.entry = entry;
    isLeafList = entry.spec().kind() == NodeKind.LEAF_LIST;
  }

  void insert(Metadata.Given given) {
    if (given.text().equals("before") || given.text().equals("after")) {
      relativeInsert = given;
    }
  }

  /** Takes a {@code key} or a {@code value} (RFC 7950, 7.7.9 and 7.8.6). */
  void neighbour(Metadata.Given given, ValueScope scope) {
    namesNeighbour = true;
    NodeSpec spec = entry.spec();
    if (!given.name().equals(attribute())) {
      wrong(
          given.nameRange(),
          "an entry of " + spec + " is named by '" + attribute() + "', not '" + given.name() + "'");
      return;
    }
    String problem =
        isLeafList
            ? spec.type().read(given.text(), scope, null).value().problem()
            : InstancePath.problemOfKeys(spec, given.text(), scope);
    if (problem != null) {
      wrong(given.valueRange(), DataReport.quote(given.text()) + " " + problem);
    }
  }

  void finish() {
    if (relativeInsert != null && !namesNeighbour) {
      wrong(
          relativeInsert.valueRange(),
          "inserting "
              + relativeInsert.text()
              + " another entry needs '"
              + attribute()
              + "' to name that entry");
    }
  }

  private String attribute() {
    return isLeafList ? "value" : "key";
  }

  private void wrong(TextRange range, String message) {
    report.at(Code.INVALID_METADATA, entry, range, message);
  }
}
