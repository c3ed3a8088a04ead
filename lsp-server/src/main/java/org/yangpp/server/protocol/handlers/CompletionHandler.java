package org.yangpp.server.protocol.handlers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemTag;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InsertReplaceEdit;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.server.features.completion.Completion;
import org.yangpp.server.features.completion.Cursor;
import org.yangpp.server.features.completion.ImportCompletion;
import org.yangpp.server.features.completion.Suggestion;
import org.yangpp.server.features.data.DataCompletion;
import org.yangpp.server.protocol.session.Client;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;

/** Completion of statements and arguments, and of the nodes and values of data. */
final class CompletionHandler {
  private static final String ITEM = "textDocument.completion.completionItem.";

  private CompletionHandler() {}

  static void register(Registry registry) {
    registry.feature(
        EditorFeature.COMPLETION,
        Map.of("triggerCharacters", List.of(":", "/", "\"", "'", "[", "<")),
        CompletionParams.class,
        CompletionHandler::complete);
  }

  private static CompletionList complete(CompletionParams params, Request request) {
    if (DataRequests.isAboutData(params.getTextDocument(), request)) {
      return completeData(params, request);
    }
    if (params.getContext() != null && "<".equals(params.getContext().getTriggerCharacter())) {
      return new CompletionList(List.of());
    }
    PositionRequest target = PositionRequest.at(params, request);
    Completion completion = Completion.at(request.snapshot(), target.file(), target.offset());
    Range typed = target.range(completion.typed());
    Range word = target.range(completion.word());
    List<CompletionItem> items = new ArrayList<>();
    for (Suggestion suggestion : completion.suggestions()) {
      CompletionItem item = item(suggestion, request.client(), typed, word);
      if (!suggestion.edits().isEmpty()) {
        item.setAdditionalTextEdits(request.edits(target.file().path(), suggestion.edits()));
      }
      items.add(item);
    }
    Keyword kind = importableKind(target, completion);
    if (kind != null) {
      String text = completion.typed().of(target.file().text());
      for (ImportCompletion.Offer offer :
          ImportCompletion.of(
              request.snapshot(), target.file(), kind, text, request::isCancelled)) {
        CompletionItem item = item(suggestion(offer), request.client(), typed, word);
        boolean matchesPrefix = offer.text().startsWith(text) || text.contains(":");
        item.setFilterText(matchesPrefix ? offer.text() : Name.of(offer.text()).local());
        item.setAdditionalTextEdits(request.edits(target.file().path(), offer.edits()));
        items.add(item);
      }
    }
    // Which names of other modules are offered depends on what is typed, so the client asks again.
    return inOrder(kind != null, items);
  }

  /** What a module that is not imported could supply at the cursor; null if nothing. */
  private static @Nullable Keyword importableKind(PositionRequest target, Completion completion) {
    Cursor cursor = Cursor.at(target.file(), target.offset());
    Statement statement = null;
    if (cursor instanceof Cursor.InArgument place) {
      statement = place.statement();
    } else if (cursor instanceof Cursor.AtKeyword place) {
      statement = place.current();
    }
    String text = completion.typed().of(target.file().text());
    return statement == null
        ? null
        : ImportCompletion.kindFor(statement, completion.typed().start(), text);
  }

  private static Suggestion suggestion(ImportCompletion.Offer offer) {
    String detail = offer.kind() + " in " + offer.module() + " (adds the import)";
    return new Suggestion(
        offer.text(), NameKind.of(offer.kind()), offer.text(), null, detail, null, false);
  }

  /** Editors sort by text, so the items are numbered with digits of one length. */
  private static CompletionList inOrder(boolean isIncomplete, List<CompletionItem> items) {
    for (int i = 0; i < items.size(); i++) {
      items.get(i).setSortText(Integer.toString(1_000_000 + i));
    }
    return new CompletionList(isIncomplete, items);
  }

  private static CompletionList completeData(CompletionParams params, Request request) {
    DataFile file = DataRequests.file(params.getTextDocument(), request);
    DataCompletion completion =
        DataCompletion.at(file, DataRequests.offset(params, request), request::isCancelled);
    Range word = request.range(file.path(), completion.word());
    List<CompletionItem> items = new ArrayList<>();
    for (DataCompletion.Item offered : completion.items()) {
      CompletionItem item = item(offered.suggestion(), request.client(), word, word);

      if (offered.declaration() != null) {
        item.setAdditionalTextEdits(request.edits(file.path(), List.of(offered.declaration())));
      }
      items.add(item);
    }
    return inOrder(completion.isCut(), items);
  }

  private static CompletionItem item(
      Suggestion suggestion, Client client, Range typed, Range word) {
    CompletionItem item = new CompletionItem(suggestion.label());
    CompletionItemKind kind = kindOf(suggestion.kind());
    boolean isKnown =
        kind.getValue() <= CompletionItemKind.Reference.getValue()
            || client.supports("textDocument.completion.completionItemKind.valueSet");
    item.setKind(isKnown ? kind : CompletionItemKind.Value);
    item.setDetail(suggestion.detail());
    if (suggestion.documentation() != null) {
      item.setDocumentation(suggestion.documentation());
    }
    if (suggestion.isDeprecated() && client.lists(ITEM + "tagSupport.valueSet", 1)) {
      item.setTags(List.of(CompletionItemTag.Deprecated));
    }
    String snippet = client.supports(ITEM + "snippetSupport") ? suggestion.snippet() : null;
    if (snippet != null) {
      item.setInsertTextFormat(InsertTextFormat.Snippet);
    }
    String text = snippet != null ? snippet : suggestion.text();
    item.setTextEdit(
        client.supports(ITEM + "insertReplaceSupport") && !typed.equals(word)
            ? Either.forRight(new InsertReplaceEdit(text, typed, word))
            : Either.forLeft(new TextEdit(typed, text)));
    return item;
  }

  private static CompletionItemKind kindOf(@Nullable NameKind kind) {
    return kind == null
        ? CompletionItemKind.Keyword
        : switch (kind) {
          case MODULE, PREFIX -> CompletionItemKind.Module;
          case TYPEDEF -> CompletionItemKind.TypeParameter;
          case GROUPING -> CompletionItemKind.Struct;
          case IDENTITY -> CompletionItemKind.Constant;
          case FEATURE -> CompletionItemKind.Property;
          case EXTENSION -> CompletionItemKind.Keyword;
          case CLASS -> CompletionItemKind.Class;
          case POINT -> CompletionItemKind.Reference;
          case NODE -> CompletionItemKind.Field;
          case MEMBER -> CompletionItemKind.EnumMember;
          case FUNCTION -> CompletionItemKind.Function;
          case WORD -> CompletionItemKind.Value;
        };
  }
}
