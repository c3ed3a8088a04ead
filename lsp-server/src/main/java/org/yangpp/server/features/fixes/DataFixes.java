package org.yangpp.server.features.fixes;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yangpp.parser.data.XmlDocument;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.edit.Rewording;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.features.refactor.Action;

/** The fixes in XML and JSON: settings files and instance data. */
final class DataFixes {
  private DataFixes() {}

  static List<Action> of(Snapshot snapshot, Path path, List<Finding> findings, TextRange range) {
    String text;
    try {
      text = findings.isEmpty() ? "" : snapshot.files().text(path).text();
    } catch (IOException unreadable) {
      return List.of();
    }
    List<Action> fixes = new ArrayList<>();
    for (Finding finding : CodeActions.near(findings, range, new LineIndex(text))) {
      String guess = finding.replacement();
      if (guess != null) {
        String title = Rewording.title(guess.replaceAll("^\"|\"$", ""));
        List<Edit> edits = replacing(text, finding.range(), guess);
        fixes.add(Action.fix(title, Map.of(path, edits)).answering(finding, true));
      }
    }
    return fixes;
  }

  private static List<Edit> replacing(String text, TextRange range, String guess) {
    if (!text.stripLeading().startsWith("<")) {
      boolean needsQuotes = range.of(text).startsWith("\"") && !guess.startsWith("\"");
      return List.of(new Edit(range, needsQuotes ? new JsonPrimitive(guess).toString() : guess));
    }
    XmlElement element = XmlDocument.parse(text).elementAt(range.start());
    TextRange endTag = element == null ? null : element.endTagRange();
    if (element == null || endTag == null || !element.nameRange().encloses(range)) {
      return List.of(new Edit(range, guess));
    }
    int shift = endTag.start() + "</".length() - element.nameRange().start();
    return List.of(
        new Edit(range, guess),
        new Edit(new TextRange(range.start() + shift, range.end() + shift), guess));
  }
}
