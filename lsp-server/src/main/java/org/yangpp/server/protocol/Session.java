package org.yangpp.server.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.index.Options;
import org.yangpp.server.protocol.diagnostics.Diagnostics;
import org.yangpp.server.protocol.rpc.Connection;
import org.yangpp.server.protocol.rpc.DaemonThreads;
import org.yangpp.server.protocol.rpc.LspJson;
import org.yangpp.server.protocol.rpc.ResponseErrors;
import org.yangpp.server.protocol.session.Client;
import org.yangpp.server.protocol.session.EditorSettings;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;
import org.yangpp.server.protocol.session.Workspace;

/** The server between {@code initialize} and {@code shutdown}. */
final class Session {
  /** Enough that a few slow requests keep no quick one waiting. */
  private static final int REQUEST_THREADS = 4;

  private final Registry registry;
  private final Workspace workspace;
  private final Synchronizer synchronizer;
  private final Diagnostics diagnostics;
  private final ExecutorService workers = DaemonThreads.pool("request", REQUEST_THREADS);
  private boolean hasStarted;

  Session(
      @Nullable JsonElement initializeParams,
      Options commandLine,
      Connection connection,
      Consumer<Registry> handlers) {
    Client client =
        new Client(
            LspJson.at(initializeParams, "capabilities"),
            LspJson.text(initializeParams, "clientInfo", "name"));
    registry = new Registry(client, connection);
    workspace =
        new Workspace(
            commandLine,
            Synchronizer.initialFolders(initializeParams),
            EditorSettings.DEFAULT.replacedBy(
                LspJson.at(initializeParams, "initializationOptions")),
            message ->
                connection.sendNotification(
                    "window/showMessage", new MessageParams(MessageType.Warning, message)));
    String watch =
        LspJson.text(initializeParams, "initializationOptions", EditorSettings.SECTION, "watch");
    synchronizer = new Synchronizer(workspace, registry, connection, !"false".equals(watch));
    synchronizer.readAhead();
    diagnostics = new Diagnostics(workspace, registry, connection, synchronizer::workspaceChecked);
    handlers.accept(registry);
  }

  Map<String, Object> capabilities() {
    return registry.capabilities();
  }

  /** Begins, once, the work that sends messages. None may come before the answer to initialize. */
  void start() {
    if (!hasStarted) {
      hasStarted = true;
      diagnostics.start();
    }
  }

  void notification(String method, @Nullable JsonElement params) {
    synchronizer.receive(method, params);
  }

  /** Answers on another thread, from the state that holds every message before this one. */
  CompletableFuture<?> request(String method, @Nullable JsonElement params) {
    Registry.Answer<JsonElement> route = registry.route(method);
    if (route == null) {
      throw ResponseErrors.of(ResponseErrorCode.MethodNotFound, "unknown method '" + method + "'");
    }
    CompletableFuture<@Nullable Object> answer = new CompletableFuture<>();

    JsonElement json = params == null ? new JsonObject() : params;
    Request request = new Request(workspace, workspace.state(), registry.client(), answer::isDone);
    workers.execute(
        () -> {
          try {
            complete(answer, answer.isDone() ? null : route.to(json, request));
          } catch (RuntimeException | Error failure) {
            answer.completeExceptionally(failure);
          }
        });
    return answer;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Both outcomes are passed on.
  private static void complete(
      CompletableFuture<@Nullable Object> answer, @Nullable Object result) {
    if (result instanceof CompletableFuture<?> later) {
      later.whenComplete(
          (value, failure) -> {
            if (failure == null) {
              answer.complete(value);
            } else {
              answer.completeExceptionally(failure);
            }
          });
      answer.whenComplete((value, failure) -> later.cancel(false));
    } else {
      answer.complete(result);
    }
  }

  /** Lets go of the requests that would wait for ever. */
  void prepareToStop() {
    diagnostics.stopWaiting();
  }

  void stop() {
    diagnostics.stop();
    synchronizer.stop();
    workers.shutdownNow();
  }
}
