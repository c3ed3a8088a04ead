package org.yangpp.semantics.data.convert;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.BoundData;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.WorkBudget;
import org.yangpp.semantics.data.write.DataFormat;
import org.yangpp.semantics.data.write.SourceDocument;
import org.yangpp.semantics.data.write.TextLayout;
import org.yangpp.semantics.data.write.TreeWriter;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.settings.DataType;

/**
 * A data file, written anew.
 *
 * @param text null if the file is malformed, or has something that the encoding cannot hold
 * @param findings those of the file, and an error on each thing that cannot be converted
 * @param notes what is no data and is left out, and values that the encoding reads otherwise
 */
public record DataConversion(@Nullable String text, List<Finding> findings, List<String> notes) {
  /** Why the defaults of a document cannot be added or removed; null if they can. */
  public static @Nullable String obstacle(BoundData data, @Nullable WithDefaults defaults) {
    if (defaults != null && data.type() == DataType.EDIT) {
      return "in an edit, a default value and no value mean different things";
    }
    return defaults == WithDefaults.ALL
            && !data.hasDefaults()
            && data.file().syntax().error() == null
        ? "this is only a part of the data, so it does not tell which defaults are in use"
        : null;
  }

  /** With {@code defaults} null, the nodes are those that the file has. */
  public static DataConversion of(
      BoundData data, DataFormat to, @Nullable WithDefaults defaults, BooleanSupplier isCancelled) {
    DataFile file = data.file();
    // First, since judging a union's leafref can change which member its value has.
    List<Finding> findings = new ArrayList<>(data.findings(other -> false));
    if (file.syntax().error() != null) {
      return new DataConversion(null, findings, List.of());
    }
    SourceDocument source =
        new SourceDocument(file.text(), nodes -> file.bindApart(nodes, isCancelled));
    DataNode holder = holderIn(data.root());
    String text = null;
    try {
      text =
          TreeWriter.of(to, TextLayout.PLAIN, new WrittenNodes(data, defaults), source)
              .document(EnvelopeConversion.of(file.syntax(), holder, to, source), holder);
    } catch (WorkBudget.Exhausted exhausted) {
      source.lose(file.syntax().top(), String.valueOf(exhausted.getMessage()), null);
    }
    Set<TextRange> faulty = new HashSet<>();
    findings.stream().filter(Finding::isError).forEach(finding -> faulty.add(finding.range()));
    source.losses().stream()
        .filter(loss -> faulty.add(loss.range()))
        .limit(Limits.FINDINGS_PER_FILE)
        .map(
            loss ->
                Finding.of(Code.UNCONVERTIBLE, file.path(), loss.range(), loss.message())
                    .withHint(loss.hint()))
        .forEach(findings::add);
    return source.losses().isEmpty()
        ? new DataConversion(text, findings, source.notes())
        : new DataConversion(null, findings, List.of());
  }

  /** The node whose children the document has at its top: the root, or an unnamed operation. */
  private static DataNode holderIn(DataNode node) {
    for (DataNode child : node.children()) {
      if (child.written() == null && !child.isImplicit()) {
        return holderIn(child);
      }
    }
    return node;
  }
}
