package org.yangpp.server.protocol.handlers;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.TypeHierarchySupertypesParams;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Derivations;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.references.Symbol;
import org.yangpp.semantics.references.Uses;
import org.yangpp.server.features.structure.Outline;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;

/** The hierarchies of classes and of identities. An item is found again by its position. */
final class HierarchyHandler {
  private HierarchyHandler() {}

  static void register(Registry registry) {
    registry.capability("typeHierarchyProvider", true);
    registry.request(
        "textDocument/prepareTypeHierarchy",
        EditorFeature.TYPE_HIERARCHY,
        TypeHierarchyPrepareParams.class,
        (params, request) ->
            related(
                PositionRequest.at(params, request), (definition, uses) -> List.of(definition)));
    registry.request(
        "typeHierarchy/supertypes",
        EditorFeature.TYPE_HIERARCHY,
        TypeHierarchySupertypesParams.class,
        (params, request) ->
            related(
                at(params.getItem(), request),
                (definition, uses) -> Derivations.parents(definition)));
    registry.request(
        "typeHierarchy/subtypes",
        EditorFeature.TYPE_HIERARCHY,
        TypeHierarchySubtypesParams.class,
        (params, request) -> related(at(params.getItem(), request), Derivations::children));
  }

  private static PositionRequest at(TypeHierarchyItem item, Request request) {
    return PositionRequest.at(
        new TextDocumentIdentifier(item.getUri()), item.getSelectionRange().getStart(), request);
  }

  private static @Nullable List<TypeHierarchyItem> related(
      PositionRequest target, BiFunction<Statement, Uses, List<Statement>> relation) {
    Resolver resolver = target.resolver(Resolver.Reach.FIRST_IMPORTER);
    Reference reference = resolver.at(target.file(), target.offset());
    Symbol symbol =
        reference == null || reference.targets().isEmpty()
            ? null
            : reference.targets().get(0).source();
    if (symbol == null || (symbol.kind() != NameKind.CLASS && symbol.kind() != NameKind.IDENTITY)) {
      return null;
    }
    return relation.apply(symbol.statement(), resolver.uses()).stream()
        .map(each -> item(each, target.request()))
        .toList();
  }

  private static TypeHierarchyItem item(Statement definition, Request request) {
    Path path = definition.file().path();
    return new TypeHierarchyItem(
        Outline.nameOf(definition),
        SymbolKinds.of(definition),
        request.uri(path),
        request.range(path, definition.range()),
        request.range(path, definition.valueRange()),
        definition.module().name());
  }
}
