package org.yangpp.server.protocol.handlers;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.server.features.structure.Folding;
import org.yangpp.server.features.structure.Selection;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;

/** Folding and selection ranges. */
final class RangeHandler {
  private RangeHandler() {}

  static void register(Registry registry) {
    registry.feature(
        EditorFeature.FOLDING_RANGE, true, FoldingRangeRequestParams.class, RangeHandler::folds);
    registry.feature(
        EditorFeature.SELECTION_RANGE, true, SelectionRangeParams.class, RangeHandler::selections);
  }

  private static List<FoldingRange> folds(FoldingRangeRequestParams params, Request request) {
    int limit = request.client().number("textDocument.foldingRange.rangeLimit", Integer.MAX_VALUE);
    return Folding.of(PositionRequest.in(params.getTextDocument(), request).file()).stream()
        .limit(Math.max(0, limit))
        .map(RangeHandler::fold)
        .toList();
  }

  private static FoldingRange fold(Folding folding) {
    FoldingRange range = new FoldingRange(folding.firstLine(), folding.lastLine());
    range.setKind(
        switch (folding.kind()) {
          case COMMENT -> FoldingRangeKind.Comment;
          case IMPORTS -> FoldingRangeKind.Imports;
          case STATEMENT -> null;
        });
    return range;
  }

  private static List<SelectionRange> selections(SelectionRangeParams params, Request request) {
    return params.getPositions().stream()
        .map(position -> selection(PositionRequest.at(params.getTextDocument(), position, request)))
        .toList();
  }

  private static SelectionRange selection(PositionRequest target) {
    List<TextRange> ranges =
        Selection.around(target.resolver(Resolver.Reach.MODULE), target.file(), target.offset());
    SelectionRange inner = null;
    for (int i = ranges.size() - 1; i >= 0; i--) {
      inner = new SelectionRange(target.range(ranges.get(i)), inner);
    }
    return requireNonNull(inner);
  }
}
