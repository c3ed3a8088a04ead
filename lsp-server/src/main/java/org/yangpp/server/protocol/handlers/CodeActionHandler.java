package org.yangpp.server.protocol.handlers;

import com.google.common.base.CharMatcher;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionDisabled;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.server.features.fixes.CodeActions;
import org.yangpp.server.features.refactor.Action;
import org.yangpp.server.features.refactor.Refusal;
import org.yangpp.server.protocol.rpc.LspJson;
import org.yangpp.server.protocol.rpc.ResponseErrors;
import org.yangpp.server.protocol.session.Client;
import org.yangpp.server.protocol.session.DiagnosticConverter;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;
import org.yangpp.server.protocol.session.WorkspaceEdits;

/**
 * Quick fixes and refactorings. A fix comes with its edit; a refactoring is worked out only when it
 * is chosen, if the client can wait for that.
 */
final class CodeActionHandler {
  /** Applies an action for a client that takes only commands. */
  static final String APPLY = "yangpp.applyAction";

  private static final String CAPABILITY = "textDocument.codeAction.";

  private CodeActionHandler() {}

  static void register(Registry registry) {
    List<String> kinds = Stream.of(Action.Kind.values()).map(Action.Kind::id).toList();
    registry.capability(
        "codeActionProvider",
        takesLiterals(registry.client())
            ? Map.of("codeActionKinds", kinds, "resolveProvider", true)
            : true);
    registry.request(
        "textDocument/codeAction",
        EditorFeature.CODE_ACTION,
        CodeActionParams.class,
        CodeActionHandler::list);
    registry.request("codeAction/resolve", CodeAction.class, CodeActionHandler::resolve);
  }

  private static boolean takesLiterals(Client client) {
    return client.supports(CAPABILITY + "codeActionLiteralSupport");
  }

  static boolean needsCommand(Client client) {
    return !takesLiterals(client) && client.supports("workspace.applyEdit");
  }

  /** Editors ask at each move of the cursor, so the disk is read only where an edit may need it. */
  private static List<Object> list(CodeActionParams params, Request request) {
    CodeActionContext context =
        params.getContext() != null ? params.getContext() : new CodeActionContext();
    if (context.getTriggerKind() == CodeActionTriggerKind.Invoked) {
      return list(params, context, request.onDisk());
    }
    List<Action> actions = actions(params, context, request);
    if (actions.stream().anyMatch(action -> action.finding() != null || action.isCostly())) {
      Request now = request.onDiskByStamps();
      if (now.snapshot() != request.snapshot()) {
        return list(params, context, now);
      }
    }
    return offer(actions, params, context, request);
  }

  private static List<Object> list(
      CodeActionParams params, CodeActionContext context, Request request) {
    return offer(actions(params, context, request), params, context, request);
  }

  private static List<Action> actions(
      CodeActionParams params, CodeActionContext context, Request request) {
    Path path = request.path(params.getTextDocument());
    TextRange range = request.offsets(path, params.getRange());
    Predicate<Action.Kind> isWanted = kind -> isWanted(kind, context.getOnly());
    return CodeActions.at(request.snapshot(), path, range, isWanted, request::isCancelled);
  }

  private static List<Object> offer(
      List<Action> actions, CodeActionParams params, CodeActionContext context, Request request) {
    Client client = request.client();
    Path path = request.path(params.getTextDocument());
    TextRange range = request.offsets(path, params.getRange());
    List<Object> answer = new ArrayList<>();
    for (Action action : actions) {
      if (takesLiterals(client)) {
        CodeAction literal = literal(action, path, range, context, request);
        if (literal != null
            && (literal.getDisabled() == null || client.supports(CAPABILITY + "disabledSupport"))) {
          answer.add(literal);
        }
      } else if (needsCommand(client) && action.refusal() == null) {
        answer.add(
            new Command(action.title(), APPLY, List.of(ticket(action, path, range, request))));
      }
    }
    return answer;
  }

  private static boolean isWanted(Action.Kind kind, @Nullable List<String> only) {
    return only == null
        || only.isEmpty()
        || only.stream()
            .anyMatch(wanted -> "".equals(wanted) || (kind.id() + ".").startsWith(wanted + "."));
  }

  /** Null for one that is too slow to work out at a mere move of the cursor. */
  private static @Nullable CodeAction literal(
      Action action, Path path, TextRange range, CodeActionContext context, Request request) {
    Client client = request.client();
    CodeAction literal = new CodeAction(action.title());
    literal.setKind(action.kind().id());
    if (action.finding() != null) {
      literal.setDiagnostics(List.of(DiagnosticConverter.convert(action.finding(), request)));
    }
    if (action.isPreferred() && client.supports(CAPABILITY + "isPreferredSupport")) {
      literal.setIsPreferred(true);
    }
    if (action.kind() != Action.Kind.QUICK_FIX
        && action.refusal() == null
        && client.supports(CAPABILITY + "dataSupport")
        && client.lists(CAPABILITY + "resolveSupport.properties", "edit")) {
      literal.setData(ticket(action, path, range, request));
      return literal;
    }
    if (action.isCostly() && context.getTriggerKind() == CodeActionTriggerKind.Automatic) {
      return null;
    }
    try {
      literal.setEdit(WorkspaceEdits.of(request, action.edits()));
    } catch (Refusal refusal) {
      literal.setDisabled(new CodeActionDisabled(refusal.getMessage()));
    }
    return literal;
  }

  private static CodeAction resolve(CodeAction literal, Request request) {
    if (literal.getEdit() == null && literal.getData() != null) {
      literal.setEdit(redeem(LspJson.GSON.toJsonTree(literal.getData()), request));
    }
    return literal;
  }

  /** Answers with null once the client has answered. */
  static CompletableFuture<@Nullable Object> apply(CommandCall call, Registry registry) {
    WorkspaceEdit edit = redeem(call.argument(), call.request());
    return registry
        .connection()
        .ask(
            "workspace/applyEdit",
            new ApplyWorkspaceEditParams(edit),
            ApplyWorkspaceEditResponse.class)
        .<@Nullable Object>handle((reply, refusal) -> null);
  }

  /** All that it takes to find the action again, so that the server keeps nothing. */
  private static Map<String, Object> ticket(
      Action action, Path path, TextRange range, Request request) {
    return Map.of(
        "uri",
        request.uri(path),
        "range",
        range.start() + "-" + range.end(),
        "kind",
        action.kind().id(),
        "key",
        key(action, path, request));
  }

  /** It holds the text's hash, so that an action on an older text is not found. */
  private static String key(Action action, Path path, Request request) {
    int start = action.finding() == null ? -1 : action.finding().range().start();
    try {
      String text = request.snapshot().files().text(path).text();
      return action.title() + "@" + start + "#" + text.hashCode();
    } catch (IOException unreadable) {
      return "";
    }
  }

  private static WorkspaceEdit redeem(@Nullable JsonElement ticket, Request asked) {
    Request request = asked.onDisk();
    String uri = LspJson.text(ticket, "uri");
    Matcher offsets =
        Pattern.compile("(\\d{1,9})-(\\d{1,9})").matcher("" + LspJson.text(ticket, "range"));
    if (uri == null || !offsets.matches()) {
      throw ResponseErrors.invalidParams("this is no action that the server has offered");
    }
    Path path = request.path(uri);
    TextRange offered =
        new TextRange(Integer.parseInt(offsets.group(1)), Integer.parseInt(offsets.group(2)));
    // There and back, which keeps the range within the text.
    TextRange range = request.offsets(path, request.range(path, offered));
    Predicate<Action.Kind> isWanted = kind -> kind.id().equals(LspJson.text(ticket, "kind"));
    for (Action action :
        CodeActions.at(request.snapshot(), path, range, isWanted, request::isCancelled)) {
      if (key(action, path, request).equals(LspJson.text(ticket, "key"))) {
        try {
          return WorkspaceEdits.of(request, action.edits());
        } catch (Refusal refusal) {
          throw ResponseErrors.refused(
              "Cannot do this: "
                  + CharMatcher.is('.').trimTrailingFrom("" + refusal.getMessage())
                  + ".");
        }
      }
    }
    throw ResponseErrors.of(
        ResponseErrorCode.ContentModified, "The text has changed since this action was offered.");
  }
}
