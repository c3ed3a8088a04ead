package org.yangpp.server.protocol.handlers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TypeDefinitionParams;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.TypeHierarchySupertypesParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.yangpp.server.protocol.TestClient;

/** Every request for reading and navigating, by the key of its switch. */
final class EveryRequest {
  private EveryRequest() {}

  static Map<String, Supplier<CompletableFuture<?>>> at(
      TestClient client, String file, Position at) {
    var server = client.documents();
    TextDocumentIdentifier id = client.id(file);
    Range upTo = new Range(new Position(0, 0), new Position(at.getLine() + 1, 0));
    TypeHierarchyItem item =
        new TypeHierarchyItem(
            "any", SymbolKind.Class, id.getUri(), new Range(at, at), new Range(at, at));
    Map<String, Supplier<CompletableFuture<?>>> all = new LinkedHashMap<>();
    all.put("completion", () -> server.completion(new CompletionParams(id, at)));
    all.put("hover", () -> server.hover(new HoverParams(id, at)));
    all.put("signatureHelp", () -> server.signatureHelp(new SignatureHelpParams(id, at)));
    all.put("definition", () -> server.definition(new DefinitionParams(id, at)));
    all.put("typeDefinition", () -> server.typeDefinition(new TypeDefinitionParams(id, at)));
    all.put("implementation", () -> server.implementation(new ImplementationParams(id, at)));
    all.put(
        "references",
        () -> server.references(new ReferenceParams(id, at, new ReferenceContext(false))));
    all.put(
        "documentHighlight", () -> server.documentHighlight(new DocumentHighlightParams(id, at)));
    all.put("documentLink", () -> server.documentLink(new DocumentLinkParams(id)));
    all.put(
        "typeHierarchy", () -> server.prepareTypeHierarchy(new TypeHierarchyPrepareParams(id, at)));
    all.put(
        "typeHierarchy up",
        () -> server.typeHierarchySupertypes(new TypeHierarchySupertypesParams(item)));
    all.put(
        "typeHierarchy down",
        () -> server.typeHierarchySubtypes(new TypeHierarchySubtypesParams(item)));
    all.put("documentSymbol", () -> server.documentSymbol(new DocumentSymbolParams(id)));
    all.put("workspaceSymbol", () -> client.workspace().symbol(new WorkspaceSymbolParams("")));
    all.put("foldingRange", () -> server.foldingRange(new FoldingRangeRequestParams(id)));
    all.put(
        "selectionRange", () -> server.selectionRange(new SelectionRangeParams(id, List.of(at))));
    all.put("rename prepare", () -> server.prepareRename(new PrepareRenameParams(id, at)));
    all.put("rename", () -> server.rename(new RenameParams(id, at, "fresh")));
    all.put("semanticTokens", () -> server.semanticTokensFull(new SemanticTokensParams(id)));
    all.put(
        "semanticTokens range",
        () -> server.semanticTokensRange(new SemanticTokensRangeParams(id, upTo)));
    all.put("inlayHint", () -> server.inlayHint(new InlayHintParams(id, upTo)));
    all.put(
        "codeAction",
        () ->
            server.codeAction(
                new CodeActionParams(id, new Range(at, at), new CodeActionContext(List.of()))));
    all.put("codeLens", () -> server.codeLens(new CodeLensParams(id)));
    return all;
  }
}
