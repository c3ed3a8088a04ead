package org.yangpp.server.protocol.handlers;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.BoundData;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.server.features.data.DataNavigation;
import org.yangpp.server.protocol.rpc.ResponseErrors;
import org.yangpp.server.protocol.session.Request;

/** What the handlers share for a request about an XML or JSON file. */
final class DataRequests {
  private DataRequests() {}

  static boolean isAboutData(TextDocumentIdentifier document, Request request) {
    return DataFile.hasDataName(request.path(document));
  }

  /** The file as YANG data. If it is none, the request ends with no answer. */
  static DataFile file(TextDocumentIdentifier document, Request request) {
    DataFile file = read(request.path(document), request);
    if (file == null) {
      throw new Request.NotApplicable(document.getUri());
    }
    return file;
  }

  static DataNavigation navigation(TextDocumentIdentifier document, Request request) {
    return new DataNavigation(file(document, request).bind(null, request::isCancelled));
  }

  static int offset(TextDocumentPositionParams params, Request request) {
    return request.offset(request.path(params.getTextDocument()), params.getPosition());
  }

  private static @Nullable DataFile read(@Nullable Path path, Request request) {
    if (path == null
        || !DataFile.hasDataName(path)
        || request.snapshot().files().settings().isSettingsFile(path)) {
      return null;
    }
    try {
      DataFile file = DataFile.read(request.snapshot(), path);
      return file.isYangData() ? file : null;
    } catch (IOException unreadable) {
      return null;
    }
  }

  /** The command {@code yangpp.expand}. */
  static String expand(CommandCall call) {
    Request request = call.request();
    DataFile file = read(call.path(), request);
    if (file == null) {
      throw ResponseErrors.refused("This file holds no YANG data.");
    }
    BoundData data = file.bind(null, request::isCancelled);
    String expanded = data.expandedText();
    if (expanded != null) {
      return expanded;
    }
    for (Finding finding : data.findings(any -> true)) {
      if (finding.code() == Code.SYNTAX || finding.code() == Code.LIMIT_EXCEEDED) {
        int line = request.lines(file.path()).line(finding.range().start()) + 1;
        throw ResponseErrors.refused(
            "This file cannot be expanded. Line " + line + ": " + finding.message());
      }
    }
    throw ResponseErrors.refused("This file cannot be expanded.");
  }
}
