package org.yangpp.server.protocol.handlers;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.format.FormatOptions;
import org.yangpp.parser.format.YangFormatter;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.index.PackedModules;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;

/** Formats by the project's settings, so that it agrees with CI, or else by the editor's. */
final class FormattingHandler {
  private FormattingHandler() {}

  static void register(Registry registry) {
    registry.capability("documentFormattingProvider", true);
    registry.capability("documentRangeFormattingProvider", true);
    registry.request(
        "textDocument/formatting",
        EditorFeature.FORMATTING,
        DocumentFormattingParams.class,
        FormattingHandler::document);
    registry.request(
        "textDocument/rangeFormatting",
        EditorFeature.FORMATTING,
        DocumentRangeFormattingParams.class,
        FormattingHandler::range);
  }

  private static List<TextEdit> document(DocumentFormattingParams params, Request request) {
    Path path = request.module(params.getTextDocument());
    return format(
        path,
        new TextRange(0, request.snapshot().source(path).text().length()),
        params.getOptions(),
        request);
  }

  private static List<TextEdit> range(DocumentRangeFormattingParams params, Request request) {
    Path path = request.module(params.getTextDocument());
    return format(path, request.offsets(path, params.getRange()), params.getOptions(), request);
  }

  private static List<TextEdit> format(
      Path path, TextRange range, @Nullable FormattingOptions editor, Request request) {
    if (PackedModules.contains(path)) {
      return List.of();
    }
    Snapshot snapshot = request.snapshot();
    return request.edits(
        path,
        YangFormatter.edits(
            snapshot.source(path).tree(),
            range,
            snapshot.settingsFor(path).format(indent(editor))));
  }

  /** An editor that indents with tabs has a width for those, and none for spaces. */
  private static int indent(@Nullable FormattingOptions editor) {
    return editor != null && editor.isInsertSpaces() && editor.getTabSize() > 0
        ? Math.min(editor.getTabSize(), FormatOptions.MAX_INDENT)
        : FormatOptions.DEFAULT_INDENT;
  }
}
