package org.yangpp.server.protocol.handlers;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.model.Statement;
import org.yangpp.server.features.navigation.SymbolSearch;
import org.yangpp.server.features.structure.Outline;
import org.yangpp.server.protocol.session.Client;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;

/** The outline of a file, and the search for a name. */
final class SymbolHandler {
  private static final String DOCUMENT = "textDocument.documentSymbol";

  private SymbolHandler() {}

  static void register(Registry registry) {
    registry.feature(
        EditorFeature.DOCUMENT_SYMBOL, true, DocumentSymbolParams.class, SymbolHandler::outline);
    registry.capability("workspaceSymbolProvider", true);
    registry.request(
        "workspace/symbol",
        EditorFeature.WORKSPACE_SYMBOL,
        WorkspaceSymbolParams.class,
        SymbolHandler::search);
  }

  private static List<?> outline(DocumentSymbolParams params, Request request) {
    PositionRequest target = PositionRequest.in(params.getTextDocument(), request);
    List<Outline> outline = Outline.of(target.file().root());
    return request.client().supports(DOCUMENT + ".hierarchicalDocumentSymbolSupport")
        ? nested(outline, target)
        : outline.stream()
            .flatMap(Outline::flatten)
            .map(statement -> flat(statement, statement.range(), request, DOCUMENT))
            .toList();
  }

  private static List<DocumentSymbol> nested(List<Outline> entries, PositionRequest target) {
    Client client = target.request().client();
    List<DocumentSymbol> symbols = new ArrayList<>();
    for (Outline entry : entries) {
      Statement statement = entry.statement();
      DocumentSymbol symbol =
          new DocumentSymbol(
              Outline.nameOf(statement),
              SymbolKinds.of(statement, client, DOCUMENT),
              target.range(statement.range()),
              target.range(statement.valueRange()),
              Outline.detailOf(statement),
              nested(entry.children(), target));
      symbol.setTags(SymbolKinds.tags(statement, client, DOCUMENT));
      symbols.add(symbol);
    }
    return symbols;
  }

  private static List<WorkspaceSymbol> search(WorkspaceSymbolParams params, Request request) {
    return SymbolSearch.find(request.snapshot(), params.getQuery(), request::checkCancelled)
        .stream()
        .map(statement -> flat(statement, statement.valueRange(), request, "workspace.symbol"))
        .toList();
  }

  /** With a full location, its JSON is also that of the older {@code SymbolInformation}. */
  private static WorkspaceSymbol flat(
      Statement statement, TextRange range, Request request, String capability) {
    WorkspaceSymbol symbol =
        new WorkspaceSymbol(
            Outline.nameOf(statement),
            SymbolKinds.of(statement, request.client(), capability),
            Either.forLeft(request.location(statement.file().path(), range)),
            Outline.nameOf(statement.parent()));
    symbol.setTags(SymbolKinds.tags(statement, request.client(), capability));
    return symbol;
  }
}
