package org.yangpp.server.protocol.markers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.TestClient.await;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TypeDefinitionParams;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.TypeHierarchySupertypesParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.yangpp.server.protocol.TestClient;
import org.yangpp.server.protocol.rpc.LspJson;

/** Markers whose arguments are the labels of the places that a request must answer with. */
final class NavigationVerbs {
  private final MarkerCase test;
  private final Marker marker;
  private final org.eclipse.lsp4j.services.TextDocumentService server;
  private final TextDocumentIdentifier id;

  NavigationVerbs(MarkerCase test, Marker marker) {
    this.test = test;
    this.marker = marker;
    server = test.client.documents();
    id = test.id(marker);
  }

  void definition() {
    expectLinks(await(server.definition(new DefinitionParams(id, marker.cursor()))));
  }

  void typeDefinition() {
    expectLinks(await(server.typeDefinition(new TypeDefinitionParams(id, marker.cursor()))));
  }

  void implementation() {
    expectLinks(await(server.implementation(new ImplementationParams(id, marker.cursor()))));
  }

  void references() {
    expect(
        await(
                server.references(
                    new ReferenceParams(id, marker.cursor(), new ReferenceContext(true))))
            .stream()
            .map(found -> test.describe(found.getUri(), found.getRange())));
  }

  void highlights() {
    expect(
        await(server.documentHighlight(new DocumentHighlightParams(id, marker.cursor()))).stream()
            .map(found -> test.describe(id.getUri(), found.getRange())));
  }

  void supertypes() {
    expectItems(await(server.typeHierarchySupertypes(new TypeHierarchySupertypesParams(item()))));
  }

  void subtypes() {
    expectItems(await(server.typeHierarchySubtypes(new TypeHierarchySubtypesParams(item()))));
  }

  /** The pattern's text is the query. */
  void search() {
    var found =
        await(
            test.client
                .workspace()
                .symbol(
                    new WorkspaceSymbolParams(test.client.textAt(marker.file(), marker.range()))));
    expect(
        LspJson.list(LspJson.GSON.toJsonTree(found.get())).stream()
            .map(symbol -> LspJson.GSON.fromJson(LspJson.at(symbol, "location"), Location.class))
            .map(location -> test.describe(location.getUri(), location.getRange())));
  }

  /** {@code link PATTERN file} */
  void link() {
    assertThat(await(server.documentLink(new DocumentLinkParams(id))))
        .contains(new DocumentLink(marker.range(), test.client.uri(marker.arguments().get(0))));
  }

  /** {@code rename PATTERN name labels}: just those places change, and the findings do not. */
  void rename() {
    PrepareRenameResult prepared =
        await(server.prepareRename(new PrepareRenameParams(id, marker.cursor()))).getSecond();
    WorkspaceEdit edit = await(renaming());
    List<String> changed = new ArrayList<>();
    MarkerCase.textEdits(edit)
        .forEach(
            (uri, edits) ->
                edits.forEach(each -> changed.add(test.describe(uri, each.getRange()))));
    assertThat(changed)
        .containsExactlyInAnyOrderElementsOf(test.places(marker.argumentsFrom(1)))
        .contains(test.describe(id.getUri(), prepared.getRange()));
    test.whileApplied(
        edit,
        text ->
            assertThat(test.findings())
                .containsExactlyInAnyOrderElementsOf(test.expectedFindings()));
  }

  /**
   * {@code renamed PATTERN name texts}: the result holds those texts, and has the same findings.
   */
  void renamed() {
    test.whileApplied(
        await(renaming()),
        text -> {
          assertThat(text).contains(marker.argumentsFrom(1));
          assertThat(test.findings()).containsExactlyInAnyOrderElementsOf(test.expectedFindings());
        });
  }

  /** {@code refused PATTERN name reason} */
  void refused() {
    assertThat(TestClient.failure(renaming()).getMessage()).contains(marker.argumentsFrom(1));
  }

  private CompletableFuture<WorkspaceEdit> renaming() {
    return server.rename(new RenameParams(id, marker.cursor(), marker.arguments().get(0)));
  }

  private TypeHierarchyItem item() {
    return await(server.prepareTypeHierarchy(new TypeHierarchyPrepareParams(id, marker.cursor())))
        .get(0);
  }

  private void expectItems(List<TypeHierarchyItem> items) {
    expect(items.stream().map(item -> test.describe(item.getUri(), item.getSelectionRange())));
  }

  private void expectLinks(Either<List<? extends Location>, List<? extends LocationLink>> answer) {
    expect(
        answer.isLeft()
            ? answer.getLeft().stream().map(location -> "a plain location")
            : answer.getRight().stream()
                .map(link -> test.describe(link.getTargetUri(), link.getTargetSelectionRange())));
  }

  private void expect(Stream<String> places) {
    assertThat(places).containsExactlyInAnyOrderElementsOf(test.places(marker.arguments()));
  }
}
