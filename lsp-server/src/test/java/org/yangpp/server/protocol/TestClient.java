package org.yangpp.server.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.RETURNS_DEFAULTS;
import static org.mockito.Mockito.atLeast;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.mockito.ArgumentCaptor;
import org.mockito.verification.VerificationWithTimeout;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.server.protocol.rpc.DaemonThreads;
import org.yangpp.server.protocol.rpc.LspJson;

/**
 * An editor for tests: LSP4J's own client, talking to the real server over real streams. Files are
 * named relative to the folder, or by a URI. Closing it fails if the server logged an internal
 * error.
 */
public final class TestClient implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 30;

  private final Path folder;
  private final RunningServer running = new RunningServer(registry -> {});
  private final ExecutorService reader = DaemonThreads.pool("test-client", 1);
  private final LanguageClient received;
  private final LanguageServer server;
  private final ServerCapabilities capabilities;
  private final Map<String, String> texts = new HashMap<>();
  private int lastVersion;

  /** Starts a server with {@code folder} as its workspace. */
  public TestClient(Path folder, Editor editor) {
    this(folder, editor.capabilities(), params -> {});
  }

  public TestClient(Path folder, JsonObject clientCapabilities, Consumer<InitializeParams> adjust) {
    this(folder, clientCapabilities, adjust, agreeableClient());
  }

  /** The same with a client whose replies the test has stubbed. */
  public TestClient(
      Path folder,
      JsonObject clientCapabilities,
      Consumer<InitializeParams> adjust,
      LanguageClient received) {
    this.folder = folder;
    this.received = received;
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            received, running.output, running.input, reader, consumer -> consumer);
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(LspJson.GSON.fromJson(clientCapabilities, ClientCapabilities.class));
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "test")));
    adjust.accept(params);
    capabilities = await(server.initialize(params)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  /** A mock that answers every request with null. Stub it before a server can call it. */
  public static LanguageClient agreeableClient() {
    return mock(
        LanguageClient.class,
        call ->
            call.getMethod().getReturnType() == CompletableFuture.class
                ? CompletableFuture.completedFuture(null)
                : RETURNS_DEFAULTS.answer(call));
  }

  /** For verifying what the server sends in its own time. */
  public static VerificationWithTimeout soon() {
    return timeout(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS));
  }

  public static <T> T await(Future<T> answer) {
    try {
      return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError("no answer", e);
    }
  }

  /** The error that a request must fail with. */
  public static ResponseError failure(Future<?> answer) {
    try {
      throw new AssertionError("expected an error, but got " + await(answer));
    } catch (ResponseErrorException expected) {
      return expected.getResponseError();
    }
  }

  /** Retries an assertion about what the server sends in its own time. */
  public static void eventually(Runnable assertion) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (true) {
      try {
        assertion.run();
        return;
      } catch (AssertionError notYet) {
        if (System.nanoTime() > deadline) {
          throw notYet;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
      }
    }
  }

  public ServerCapabilities capabilities() {
    return capabilities;
  }

  public TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  public WorkspaceService workspace() {
    return server.getWorkspaceService();
  }

  /** The mock that takes what the server sends of its own accord. */
  public LanguageClient received() {
    return received;
  }

  /** The arguments of all calls so far to one method of {@link #received}. */
  public <T> List<T> sent(Class<T> type, BiConsumer<LanguageClient, T> method) {
    ArgumentCaptor<T> arguments = ArgumentCaptor.forClass(type);
    method.accept(verify(received, atLeast(0)), arguments.capture());
    return arguments.getAllValues();
  }

  public List<PublishDiagnosticsParams> pushes() {
    return sent(PublishDiagnosticsParams.class, LanguageClient::publishDiagnostics);
  }

  public List<MessageParams> logged() {
    return sent(MessageParams.class, LanguageClient::logMessage);
  }

  /** The last push for each URI. */
  public Map<String, List<Diagnostic>> shown() {
    Map<String, List<Diagnostic>> shown = new TreeMap<>();
    pushes().forEach(push -> shown.put(push.getUri(), push.getDiagnostics()));
    return shown;
  }

  public String uri(String file) {
    return file.contains(":") ? file : folder.resolve(file).toUri().toString();
  }

  public TextDocumentIdentifier id(String file) {
    return new TextDocumentIdentifier(uri(file));
  }

  /** The text in the editor, or else on disk. */
  public String text(String file) {
    try {
      String open = texts.get(uri(file));
      return open != null ? open : Files.readString(Path.of(URI.create(uri(file))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Where {@code part} first starts; a {@code |} in it marks another place within it. */
  public Position position(String file, String part) {
    int start = text(file).indexOf(part.replace("|", ""));
    assertThat(start).as("'%s' in %s", part, file).isNotNegative();
    return position(file, start + Math.max(0, part.indexOf('|')));
  }

  public Position position(String file, int offset) {
    LineIndex lines = new LineIndex(text(file));
    return new Position(lines.line(offset), lines.column(offset));
  }

  public String textAt(String file, Range range) {
    return offsets(file, range).of(text(file));
  }

  /** The file's text as these edits would leave it. */
  public String applied(String file, List<? extends TextEdit> edits) {
    return Edit.applyAll(
        text(file),
        edits.stream()
            .map(edit -> new Edit(offsets(file, edit.getRange()), edit.getNewText()))
            .toList());
  }

  private TextRange offsets(String file, Range range) {
    LineIndex lines = new LineIndex(text(file));
    return new TextRange(
        lines.offset(range.getStart().getLine(), range.getStart().getCharacter()),
        lines.offset(range.getEnd().getLine(), range.getEnd().getCharacter()));
  }

  /** Saves a file, and reports it as a watcher would. */
  public void write(String file, String text) {
    try {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.writeString(folder.resolve(file), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    changedOnDisk(List.of(file));
  }

  public void changedOnDisk(Collection<String> files) {
    workspace()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                files.stream()
                    .map(file -> new FileEvent(uri(file), FileChangeType.Changed))
                    .toList()));
  }

  public void open(String file) {
    open(file, text(file));
  }

  public void open(String file, String text) {
    open(file, file.substring(file.lastIndexOf('.') + 1), text);
  }

  public void open(String file, String language, String text) {
    texts.put(uri(file), text);
    documents()
        .didOpen(
            new DidOpenTextDocumentParams(
                new TextDocumentItem(uri(file), language, ++lastVersion, text)));
  }

  /** Types {@code replacement} over the first {@code old}. */
  public void replace(String file, String old, String replacement) {
    int start = text(file).indexOf(old);
    assertThat(start).as("'%s' in %s", old, file).isNotNegative();
    edit(file, new Edit(new TextRange(start, start + old.length()), replacement));
  }

  public void edit(String file, Edit edit) {
    Range range =
        new Range(position(file, edit.range().start()), position(file, edit.range().end()));
    texts.put(uri(file), edit.applyTo(text(file)));
    change(file, List.of(new TextDocumentContentChangeEvent(range, edit.replacement())));
  }

  /** Sends changes as they are, without following them in {@link #text}. */
  public void change(String file, List<TextDocumentContentChangeEvent> changes) {
    documents()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri(file), ++lastVersion), changes));
  }

  public void close(String file) {
    texts.remove(uri(file));
    documents().didClose(new DidCloseTextDocumentParams(id(file)));
  }

  /** Sends the JSON that belongs under {@code yangpp} in the editor's settings. */
  public void configure(String settings) {
    workspace()
        .didChangeConfiguration(
            new DidChangeConfigurationParams(Map.of("yangpp", JsonParser.parseString(settings))));
  }

  public CompletableFuture<JsonElement> command(String name, Map<String, ?> argument) {
    return workspace()
        .executeCommand(new ExecuteCommandParams(name, List.of(argument)))
        .thenApply(LspJson.GSON::toJsonTree);
  }

  /** The file's diagnostics after everything sent so far. */
  public List<Diagnostic> diagnostics(String file) {
    return await(documents().diagnostic(new DocumentDiagnosticParams(id(file))))
        .getLeft()
        .getItems();
  }

  /** Waits until the diagnostics last pushed for the file have just these codes. */
  public List<Diagnostic> awaitPushed(String file, String... codes) {
    eventually(
        () ->
            assertThat(shown())
                .hasEntrySatisfying(
                    uri(file), shown -> assertThat(codes(shown)).containsExactly(codes)));
    return shown().getOrDefault(uri(file), List.of());
  }

  public static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(diagnostic -> diagnostic.getCode().getLeft()).toList();
  }

  @Override
  public void close() {
    try (running) {
      await(server.shutdown());
      server.exit();
      assertThat(running.exitCode()).isZero();
      assertThat(logged()).filteredOn(entry -> entry.getType() == MessageType.Error).isEmpty();
    } finally {
      reader.shutdown();
    }
  }
}
