package org.yangpp.server.protocol.handlers;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.jspecify.annotations.Nullable;
import org.yangpp.server.protocol.rpc.LspJson;
import org.yangpp.server.protocol.rpc.ResponseErrors;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;

/** The commands of docs/protocol.md. */
final class CommandHandler {

  private CommandHandler() {}

  @SuppressWarnings("FutureReturnValueIgnored") // Session awaits a result that is a future.
  static void register(Registry registry) {
    Map<String, Function<CommandCall, @Nullable Object>> commands = new TreeMap<>();
    commands.put("yangpp.classDiagram", ExportCommands::classDiagram);
    commands.put("yangpp.classDiagramMermaid", ExportCommands::mermaid);
    commands.put("yangpp.expand", DataRequests::expand);
    commands.put("yangpp.schemaChildren", SchemaCommands::children);
    commands.put("yangpp.schemaPath", SchemaCommands::path);
    commands.put("yangpp.translate", ExportCommands::translate);
    commands.put("yangpp.tree", ExportCommands::tree);
    if (CodeActionHandler.needsCommand(registry.client())) {
      commands.put(CodeActionHandler.APPLY, call -> CodeActionHandler.apply(call, registry));
    }
    List<String> names = new ArrayList<>(commands.keySet());
    names.add(LensCommand.NAME);
    registry.capability("executeCommandProvider", Map.of("commands", names));
    registry.request(
        "workspace/executeCommand",
        ExecuteCommandParams.class,
        (params, request) ->
            LensCommand.NAME.equals(params.getCommand())
                ? LensCommand.run(arguments(params), request, registry)
                : execute(commands.get(params.getCommand()), params, request));
  }

  private static @Nullable Object execute(
      @Nullable Function<CommandCall, @Nullable Object> command,
      ExecuteCommandParams params,
      Request request) {
    if (command == null) {
      throw ResponseErrors.invalidParams("unknown command '" + params.getCommand() + "'");
    }
    List<JsonElement> arguments = arguments(params);
    if (arguments.size() > 1 || (arguments.size() == 1 && !arguments.get(0).isJsonObject())) {
      throw ResponseErrors.invalidParams(params.getCommand() + " takes one object as its argument");
    }
    return command.apply(new CommandCall(arguments.isEmpty() ? null : arguments.get(0), request));
  }

  private static List<JsonElement> arguments(ExecuteCommandParams params) {
    return LspJson.list(LspJson.GSON.toJsonTree(params.getArguments()));
  }
}
