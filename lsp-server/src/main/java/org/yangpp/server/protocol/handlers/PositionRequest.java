package org.yangpp.server.protocol.handlers;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.server.features.navigation.FileRange;
import org.yangpp.server.features.navigation.Navigation;
import org.yangpp.server.protocol.session.Request;

/** A request about a place in a YANG file. */
record PositionRequest(Request request, ModuleFile file, int offset) {
  static PositionRequest at(TextDocumentPositionParams params, Request request) {
    return at(params.getTextDocument(), params.getPosition(), request);
  }

  static PositionRequest at(TextDocumentIdentifier document, Position position, Request request) {
    Path path = request.module(document);
    return new PositionRequest(
        request, request.snapshot().file(path), request.offset(path, position));
  }

  /** A request about the whole file. */
  static PositionRequest in(TextDocumentIdentifier document, Request request) {
    return at(document, new Position(0, 0), request);
  }

  Resolver resolver(Resolver.Reach reach) {
    return new Resolver(request.snapshot(), reach, request::checkCancelled);
  }

  Navigation navigation() {
    return new Navigation(request.snapshot(), file, request::checkCancelled);
  }

  Range range(TextRange range) {
    return request.range(file.path(), range);
  }

  List<Location> locations(List<FileRange> places) {
    return places.stream().map(place -> request.location(place.path(), place.range())).toList();
  }
}
