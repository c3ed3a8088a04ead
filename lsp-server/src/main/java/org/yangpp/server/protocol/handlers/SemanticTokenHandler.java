package org.yangpp.server.protocol.handlers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.server.features.structure.Token;
import org.yangpp.server.protocol.session.Client;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.Registry;

/** Colours by meaning. It uses only the protocol's standard types, so that every theme has them. */
final class SemanticTokenHandler {
  private static final List<String> TYPES =
      List.of(
          "keyword",
          "namespace",
          "type",
          "struct",
          "enumMember",
          "macro",
          "decorator",
          "class",
          "parameter",
          "property",
          "function");

  private static final List<String> MODIFIERS =
      List.of("declaration", "deprecated", "abstract", "defaultLibrary");

  private SemanticTokenHandler() {}

  static void register(Registry registry) {
    Object legend = Map.of("tokenTypes", TYPES, "tokenModifiers", MODIFIERS);
    registry.capability(
        "semanticTokensProvider", Map.of("legend", legend, "full", true, "range", true));
    registry.request(
        "textDocument/semanticTokens/full",
        EditorFeature.SEMANTIC_TOKENS,
        SemanticTokensParams.class,
        (params, request) -> {
          PositionRequest target = PositionRequest.in(params.getTextDocument(), request);
          return tokens(target, new TextRange(0, target.file().text().length()));
        });
    registry.request(
        "textDocument/semanticTokens/range",
        EditorFeature.SEMANTIC_TOKENS,
        SemanticTokensRangeParams.class,
        (params, request) -> {
          PositionRequest target = PositionRequest.in(params.getTextDocument(), request);
          return tokens(target, request.offsets(target.file().path(), params.getRange()));
        });
  }

  private static SemanticTokens tokens(PositionRequest target, TextRange part) {
    Client client = target.request().client();
    String capability = "textDocument.semanticTokens.tokenTypes";
    List<String> shown =
        TYPES.stream()
            .filter(type -> !client.supports(capability) || client.lists(capability, type))
            .toList();
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Token token : Token.in(target.resolver(Resolver.Reach.MODULE), target.file(), part)) {
      String type = typeOf(token.kind());
      if (shown.contains(type)) {
        Position start = target.request().position(target.file().path(), token.range().start());
        int lines = start.getLine() - last.getLine();
        int columns = start.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
        int modifiers =
            token.traits().stream()
                .mapToInt(trait -> 1 << MODIFIERS.indexOf(modifierOf(trait)))
                .sum();
        data.addAll(
            List.of(lines, columns, token.range().length(), TYPES.indexOf(type), modifiers));
        last = start;
      }
    }
    return new SemanticTokens(data);
  }

  private static String typeOf(@Nullable NameKind kind) {
    return kind == null
        ? "keyword"
        : switch (kind) {
          case MODULE, PREFIX -> "namespace";
          case TYPEDEF -> "type";
          case GROUPING -> "struct";
          case IDENTITY, MEMBER -> "enumMember";
          case FEATURE -> "macro";
          case EXTENSION -> "decorator";
          case CLASS -> "class";
          case POINT -> "parameter";
          case NODE -> "property";
          case FUNCTION -> "function";
          case WORD -> "keyword";
        };
  }

  private static String modifierOf(Token.Trait trait) {
    return switch (trait) {
      case DECLARATION -> "declaration";
      case DEPRECATED -> "deprecated";
      case VIRTUAL -> "abstract";
      case BUILT_IN -> "defaultLibrary";
    };
  }
}
