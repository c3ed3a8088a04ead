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
import org.yangpp.semantics.references.NameKind;
import org.yangpp.server.features.Completion;
import org.yangpp.server.features.Suggestion;
import org.yangpp.server.protocol.session.Client;
import org.yangpp.server.protocol.session.Feature;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;

/** Completion of statements and arguments. */
final class CompletionHandler {
  private static final String ITEM = "textDocument.completion.completionItem.";

  private CompletionHandler() {}

  static void register(Registry registry) {
    registry.capability(
        "completionProvider", Map.of("triggerCharacters", List.of(":", "/", "\"", "'", "[")));
    registry.request(
        "textDocument/completion",
        Feature.COMPLETION,
        CompletionParams.class,
        CompletionHandler::complete);
  }

  private static CompletionList complete(CompletionParams params, Request request) {
    Asked asked = Asked.at(params, request);
    Completion completion = Completion.at(request.snapshot(), asked.file(), asked.offset());
    Range typed = asked.range(completion.typed());
    Range word = asked.range(completion.word());
    List<CompletionItem> items = new ArrayList<>();
    for (Suggestion suggestion : completion.suggestions()) {
      CompletionItem item = item(suggestion, request.client(), typed, word);
      item.setSortText(Integer.toString(1_000_000 + items.size()));
      items.add(item);
    }
    return new CompletionList(items);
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
