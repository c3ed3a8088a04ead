package org.yangpp.semantics.data.read;

import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Value;

/** Words the finding on a value that does not fit its type. */
public final class WrongValues {
  private WrongValues() {}

  public static void report(DataReport report, DataNode node, LeafValue wrong) {
    Value value = wrong.value();
    String own = DataReport.errorMessage(value.source());
    String text = DataReport.quote(value.canonical()) + " " + value.problem();
    DataReport.Entry entry =
        report
            .onValue(Code.INVALID_VALUE, node, own == null ? text : text + ": " + own)
            .see(value.source(), "the rule that it breaks");
    String guess =
        value.type().builtin() == BuiltinType.ENUMERATION && value.source() == null
            ? Spelling.closest(value.canonical(), value.type().members().keySet())
            : null;
    entry.guess(guess);
  }
}
