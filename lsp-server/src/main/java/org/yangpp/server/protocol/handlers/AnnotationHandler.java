package org.yangpp.server.protocol.handlers;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.server.features.hover.Hint;
import org.yangpp.server.features.navigation.FileRange;
import org.yangpp.server.features.navigation.Lens;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;

/** What editors show between the text: inlay hints and code lenses. */
final class AnnotationHandler {
  private AnnotationHandler() {}

  static void register(Registry registry) {
    registry.feature(
        EditorFeature.INLAY_HINT, true, InlayHintParams.class, AnnotationHandler::hints);
    registry.request("codeLens/resolve", CodeLens.class, AnnotationHandler::resolve);
    registry.feature(
        EditorFeature.CODE_LENS,
        Map.of("resolveProvider", true),
        CodeLensParams.class,
        AnnotationHandler::lenses);
  }

  private static List<InlayHint> hints(InlayHintParams params, Request request) {
    Path path = request.path(params.getTextDocument());
    TextRange part = request.offsets(path, params.getRange());
    List<Hint> found;
    if (DataRequests.isAboutData(params.getTextDocument(), request)) {
      found = DataRequests.navigation(params.getTextDocument(), request).hints(part);
    } else {
      PositionRequest target = PositionRequest.in(params.getTextDocument(), request);
      found = Hint.in(target.resolver(Resolver.Reach.FIRST_IMPORTER), target.file(), part);
    }
    List<InlayHint> hints = new ArrayList<>();
    for (Hint hint : found) {
      InlayHint shown =
          new InlayHint(request.position(path, hint.offset()), Either.forLeft(hint.label()));
      shown.setKind(hint.isType() ? InlayHintKind.Type : null);
      shown.setPaddingLeft(true);
      hints.add(shown);
    }
    return hints;
  }

  private static List<CodeLens> lenses(CodeLensParams params, Request request) {
    PositionRequest target = PositionRequest.in(params.getTextDocument(), request);
    return Lens.in(target.resolver(Resolver.Reach.MODULE), target.file()).stream()
        .map(lens -> shown(lens, params.getTextDocument().getUri(), target))
        .toList();
  }

  private static CodeLens shown(Lens lens, String uri, PositionRequest target) {
    Range range = target.range(lens.definition().valueRange());
    List<FileRange> places = lens.places();
    if (places == null) {
      return new CodeLens(range, null, Map.of("uri", uri, "kind", lens.kind().name()));
    }
    List<Object> arguments = List.of(uri, range.getStart(), target.locations(places));
    return new CodeLens(range, new Command(lens.title(), LensCommand.NAME, arguments), null);
  }

  private static CodeLens resolve(CodeLens given, Request request) {
    if (!(given.getData() instanceof JsonObject data
        && data.get("uri") instanceof JsonPrimitive document
        && data.get("kind") instanceof JsonPrimitive counted)) {
      return given;
    }
    String uri = document.getAsString();
    Lens.Kind kind =
        counted.getAsString().equals(Lens.Kind.DERIVED.name()) ? Lens.Kind.DERIVED : Lens.Kind.USES;
    PositionRequest target =
        PositionRequest.at(new TextDocumentIdentifier(uri), given.getRange().getStart(), request);
    Lens lens =
        Lens.at(target.resolver(Resolver.Reach.MODULE), target.file(), target.offset(), kind);
    // After an edit the client asks for all lenses anew; until then this one shows nothing.
    return lens == null
        ? new CodeLens(given.getRange(), new Command("", ""), null)
        : shown(lens, uri, target);
  }
}
