package org.yangpp.server.protocol.markers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.TestClient.await;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.yangpp.server.protocol.TestClient;

/** Markers whose arguments are what the editor must be given to show. */
final class ReadingVerbs {
  private final TestClient client;
  private final Marker marker;
  private final org.eclipse.lsp4j.services.TextDocumentService server;
  private final TextDocumentIdentifier id;
  private final int line;

  ReadingVerbs(MarkerCase test, Marker marker) {
    this.marker = marker;
    client = test.client;
    server = client.documents();
    id = test.id(marker);
    line = marker.cursor().getLine();
  }

  void complete() {
    expect(completions().stream().map(CompletionItem::getLabel));
  }

  /** {@code accept PATTERN label text}: taking that item leaves this text in the file. */
  void accept() {
    List<CompletionItem> items =
        completions().stream()
            .filter(item -> item.getLabel().equals(marker.arguments().get(0)))
            .toList();
    assertThat(items).hasSize(1);
    List<TextEdit> edits = new ArrayList<>(List.of(items.get(0).getTextEdit().getLeft()));
    edits.addAll(Objects.requireNonNullElse(items.get(0).getAdditionalTextEdits(), List.of()));
    assertThat(client.applied(marker.file(), edits).replaceAll("\\s+", " "))
        .contains(marker.arguments().get(1));
  }

  /** The labels of the first items, in their order. */
  void first() {
    assertThat(
            completions().stream()
                .sorted(Comparator.comparing(CompletionItem::getSortText))
                .map(CompletionItem::getLabel)
                .limit(marker.arguments().size()))
        .containsExactlyElementsOf(marker.arguments());
  }

  private List<CompletionItem> completions() {
    return await(server.completion(new CompletionParams(id, marker.cursor())))
        .getRight()
        .getItems();
  }

  /** Parts of the text, without its backquotes; none for no hover. */
  void hover() {
    Hover hover = await(server.hover(new HoverParams(id, marker.cursor())));
    if (marker.arguments().isEmpty()) {
      assertThat(hover).isNull();
    } else {
      assertThat(hover.getContents().getRight().getValue().replace("`", ""))
          .contains(marker.arguments());
    }
  }

  /** The function and its active parameter; nothing outside a call. */
  void signature() {
    expect(
        Stream.ofNullable(await(server.signatureHelp(new SignatureHelpParams(id, marker.cursor()))))
            .flatMap(
                help -> {
                  SignatureInformation shown = help.getSignatures().get(0);
                  return Stream.of(
                      shown.getLabel().replaceFirst("\\(.*", ""),
                      shown.getParameters().get(help.getActiveParameter()).getLabel().getLeft());
                }));
  }

  /** The hints on the line. */
  void hint() {
    expect(
        await(
                server.inlayHint(
                    new InlayHintParams(
                        id, new Range(new Position(line, 0), new Position(line + 1, 0)))))
            .stream()
            .map(hint -> hint.getLabel().getLeft()));
  }

  void lens() {
    expect(
        await(server.codeLens(new CodeLensParams(id))).stream()
            .filter(lens -> lens.getRange().equals(marker.range()))
            .map(lens -> lens.getCommand().getTitle()));
  }

  /** The type and the modifiers of the token that has just this range. */
  void token() {
    SemanticTokensLegend legend = client.capabilities().getSemanticTokensProvider().getLegend();
    List<Integer> data = await(server.semanticTokensFull(new SemanticTokensParams(id))).getData();
    List<String> found = new ArrayList<>();
    Position at = new Position(0, 0);
    for (int i = 0; i < data.size(); i += 5) {
      at =
          new Position(
              at.getLine() + data.get(i),
              data.get(i + 1) + (data.get(i) == 0 ? at.getCharacter() : 0));
      if (new Range(at, new Position(at.getLine(), at.getCharacter() + data.get(i + 2)))
          .equals(marker.range())) {
        found.add(legend.getTokenTypes().get(data.get(i + 3)));
        BitSet.valueOf(new long[] {data.get(i + 4)}).stream()
            .forEach(bit -> found.add(legend.getTokenModifiers().get(bit)));
      }
    }
    expect(found.stream());
  }

  /** How many lines fold away below this one, and the fold's kind if it has one. */
  void fold() {
    expect(
        await(server.foldingRange(new FoldingRangeRequestParams(id))).stream()
            .filter(fold -> fold.getStartLine() == line)
            .flatMap(
                fold ->
                    Stream.concat(
                        Stream.of(String.valueOf(fold.getEndLine() - line)),
                        Stream.ofNullable(fold.getKind()))));
  }

  /** The first texts that a selection grows through. */
  void select() {
    List<String> texts = new ArrayList<>();
    for (SelectionRange at =
            await(server.selectionRange(new SelectionRangeParams(id, List.of(marker.cursor()))))
                .get(0);
        at != null;
        at = at.getParent()) {
      texts.add(client.textAt(marker.file(), at.getRange()));
    }
    assertThat(texts).startsWith(marker.arguments().toArray(String[]::new));
  }

  /** The entries below this one in the outline, each as {@code name: detail}. */
  void outline() {
    Deque<DocumentSymbol> waiting =
        new ArrayDeque<>(
            await(server.documentSymbol(new DocumentSymbolParams(id))).stream()
                .map(Either::getRight)
                .toList());
    while (!waiting.element().getSelectionRange().equals(marker.range())) {
      waiting.addAll(waiting.remove().getChildren());
    }
    expect(
        waiting.element().getChildren().stream()
            .map(child -> child.getName() + ": " + child.getDetail()));
  }

  private void expect(Stream<String> words) {
    MarkerCase.assertWords(words.toList(), marker.arguments());
  }
}
