package org.yangpp.semantics.data.check;

import java.util.List;
import org.yangpp.semantics.data.tree.Branch;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.tree.Wildcard;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;

/** A node has too few children of some kind, or too many for an {@code any}. */
public sealed interface ContentFault {
  void report(DataReport report, DataNode parent);

  /** A mandatory node, or entries of a list. */
  record OfNode(NodeSpec spec, int count, long minimum) implements ContentFault {
    @Override
    public void report(DataReport report, DataNode parent) {
      if (spec.isRepeated()) {
        String has = count == 1 ? "1 entry" : count + " entries";
        report
            .onNode(
                Code.ENTRY_COUNT, parent, spec + " has " + has + ", and needs at least " + minimum)
            .see(spec.node().property(Keyword.MIN_ELEMENTS), "the minimum");
      } else {
        report
            .onNode(Code.MISSING_DATA, parent, "mandatory " + spec + " is missing")
            .see(spec.node().statement(), "its definition");
      }
    }
  }

  /** A mandatory choice without data. */
  record OfChoice(Branch.Choice choice) implements ContentFault {
    @Override
    public void report(DataReport report, DataNode parent) {
      List<String> names = choice.cases().stream().map(Branch::name).toList();
      report
          .onNode(Code.MISSING_DATA, parent, "mandatory " + choice.node() + " has no data")
          .hint(names.isEmpty() ? null : "add one of " + String.join(", ", names))
          .see(choice.node().statement(), "the choice");
    }
  }

  /** An {@code any}, with the first node of each kind that is there for it. */
  record OfWildcard(Wildcard wildcard, List<DataNode> present) implements ContentFault {
    @Override
    public void report(DataReport report, DataNode parent) {
      String any = "'any " + wildcard.statement().value() + "'";
      String count =
          parent
              + " has "
              + (present.size() == 1 ? "1 node" : present.size() + " nodes")
              + " for its "
              + any;
      if (present.size() > wildcard.maximum()) {
        report
            .onNode(
                Code.ENTRY_COUNT,
                present.get((int) wildcard.maximum()),
                count + ", and may have at most " + wildcard.maximum())
            .see(wildcard.statement(), "its definition");
      } else {
        report
            .onNode(Code.MISSING_DATA, parent, count + ", and needs at least " + wildcard.minimum())
            .see(wildcard.statement(), "its definition");
      }
    }
  }
}
