package org.yangpp.server.protocol.session;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;

/**
 * A document that the editor has open.
 *
 * @param uri in the client's spelling
 * @param path by which snapshots know it; made up if it is no file, or YANG under another name
 */
public record Document(String uri, Path path, int version, String text) {
  /** After these changes, each of which refers to the text that the one before it left. */
  Document edited(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    StringBuilder edited = new StringBuilder(text);
    LineIndex lines = null;
    // Editors send a batch from the bottom up, so one index of the lines serves all of it.
    int firstChangedLine = 0;
    for (TextDocumentContentChangeEvent change : changes) {
      Range range = change.getRange();
      if (range == null) {
        edited.replace(0, edited.length(), change.getText());
        lines = null;
        continue;
      }
      if (lines == null
          || Math.max(range.getStart().getLine(), range.getEnd().getLine()) >= firstChangedLine) {
        lines = new LineIndex(edited.toString());
      }
      TextRange replaced = offsets(lines, range);
      edited.replace(replaced.start(), replaced.end(), change.getText());
      firstChangedLine = lines.line(replaced.start());
    }
    return new Document(uri, path, newVersion, edited.toString());
  }

  /** A range's offsets, within the text and in order whatever the client sent. */
  static TextRange offsets(LineIndex lines, Range range) {
    int start = offset(lines, range.getStart());
    int end = offset(lines, range.getEnd());
    return new TextRange(Math.min(start, end), Math.max(start, end));
  }

  static int offset(LineIndex lines, Position position) {
    return lines.offset(position.getLine(), position.getCharacter());
  }
}
