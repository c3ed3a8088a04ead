package org.yangpp.server.protocol.handlers;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.jspecify.annotations.Nullable;
import org.yangpp.server.protocol.rpc.Errors;
import org.yangpp.server.protocol.rpc.Json;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;

/** The commands of docs/protocol.md. */
final class CommandHandler {
  private static final Map<String, Function<CommandCall, @Nullable Object>> COMMANDS =
      new TreeMap<>();

  static {
    COMMANDS.put("yangpp.classDiagram", ExportCommands::classDiagram);
    COMMANDS.put("yangpp.classDiagramMermaid", ExportCommands::mermaid);
    COMMANDS.put("yangpp.schemaChildren", SchemaCommands::children);
    COMMANDS.put("yangpp.schemaPath", SchemaCommands::path);
    COMMANDS.put("yangpp.translate", ExportCommands::translate);
COMMANDS.put("yangpp.tree", ExportCommands::tree);
  }

  private CommandHandler() {}

  static void register(Registry registry) {
    registry.capability(
        "executeCommandProvider", Map.of("commands", List.copyOf(COMMANDS.keySet())));
    registry.request(
        "workspace/executeCommand", ExecuteCommandParams.class, CommandHandler::execute);
  }

  private static @Nullable Object execute(ExecuteCommandParams params, Request request) {
    Function<CommandCall, @Nullable Object> command = COMMANDS.get(params.getCommand());
    if (command == null) {
      throw Errors.invalidParams("unknown command '" + params.getCommand() + "'");
    }
    List<JsonElement> arguments = Json.list(Json.GSON.toJsonTree(params.getArguments()));
    if (arguments.size() > 1 || (arguments.size() == 1 && !arguments.get(0).isJsonObject())) {
      throw Errors.invalidParams(params.getCommand() + " takes one object as its argument");
    }
    return command.apply(new CommandCall(arguments.isEmpty() ? null : arguments.get(0), request));
  }
}
