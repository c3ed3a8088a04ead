package org.yangpp.server.protocol.handlers;

import static org.eclipse.lsp4j.DocumentHighlightKind.Read;
import static org.eclipse.lsp4j.DocumentHighlightKind.Write;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TypeDefinitionParams;
import org.yangpp.server.features.navigation.Navigation;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;

/** Definitions, implementations, references, highlights and links. */
final class NavigationHandler {
  private NavigationHandler() {}

  static void register(Registry registry) {
    jump(registry, EditorFeature.DEFINITION, DefinitionParams.class, Navigation::definition);
    jump(
        registry,
        EditorFeature.TYPE_DEFINITION,
        TypeDefinitionParams.class,
        Navigation::typeDefinition);
    jump(
        registry,
        EditorFeature.IMPLEMENTATION,
        ImplementationParams.class,
        Navigation::implementation);
    registry.feature(
        EditorFeature.REFERENCES, true, ReferenceParams.class, NavigationHandler::references);
    registry.feature(
        EditorFeature.DOCUMENT_HIGHLIGHT,
        true,
        DocumentHighlightParams.class,
        NavigationHandler::highlights);
    registry.feature(
        EditorFeature.DOCUMENT_LINK,
        Map.of("resolveProvider", false),
        DocumentLinkParams.class,
        NavigationHandler::links);
  }

  private static <P extends TextDocumentPositionParams> void jump(
      Registry registry,
      EditorFeature feature,
      Class<P> type,
      BiFunction<Navigation, Integer, List<Navigation.Link>> find) {
    registry.feature(
        feature,
        true,
        type,
        (params, request) -> {
          List<Navigation.Link> links;
          if (feature == EditorFeature.DEFINITION
              && DataRequests.isAboutData(params.getTextDocument(), request)) {
            links =
                DataRequests.navigation(params.getTextDocument(), request)
                    .definition(DataRequests.offset(params, request));
          } else {
            PositionRequest target = PositionRequest.at(params, request);
            links = find.apply(target.navigation(), target.offset());
          }
          Path from = request.path(params.getTextDocument());
          return request.client().supports("textDocument." + feature.key() + ".linkSupport")
              ? links.stream().map(link -> locationLink(request, from, link)).toList()
              : links.stream()
                  .map(link -> request.location(link.name().path(), link.name().range()))
                  .toList();
        });
  }

  private static LocationLink locationLink(Request request, Path from, Navigation.Link link) {
    Path path = link.name().path();
    return new LocationLink(
        request.uri(path),
        request.range(path, link.statement()),
        request.range(path, link.name().range()),
        request.range(from, link.origin()));
  }

  private static List<Location> references(ReferenceParams params, Request request) {
    PositionRequest target = PositionRequest.at(params, request);
    boolean withDeclaration =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return target.locations(target.navigation().references(target.offset(), withDeclaration));
  }

  private static List<DocumentHighlight> highlights(
      DocumentHighlightParams params, Request request) {
    PositionRequest target = PositionRequest.at(params, request);
    return target.navigation().highlights(target.offset()).stream()
        .map(
            name ->
                new DocumentHighlight(
                    target.range(name.range()), name.isDeclaration() ? Write : Read))
        .toList();
  }

  private static List<DocumentLink> links(DocumentLinkParams params, Request request) {
    PositionRequest target = PositionRequest.in(params.getTextDocument(), request);
    return target.navigation().documentLinks().stream()
        .map(link -> new DocumentLink(target.range(link.origin()), request.uri(link.name().path())))
        .toList();
  }
}
