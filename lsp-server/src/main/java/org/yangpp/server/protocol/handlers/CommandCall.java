package org.yangpp.server.protocol.handlers;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonSerializer;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.server.protocol.rpc.LspJson;
import org.yangpp.server.protocol.rpc.ResponseErrors;
import org.yangpp.server.protocol.session.Request;

/** One call of a command. A member of the argument that is missing or malformed fails it. */
record CommandCall(@Nullable JsonElement argument, Request request) {
  boolean hasUri() {
    return LspJson.at(argument, "uri") != null;
  }

  /** The document of any kind that {@code uri} names; null if it is neither open nor a file. */
  @Nullable Path path() {
    String uri = LspJson.text(argument, "uri");
    if (uri == null) {
      throw ResponseErrors.invalidParams("the argument needs a 'uri'");
    }
    return request.state().path(uri) == null ? null : request.path(uri);
  }

  /** The module or submodule that {@code uri} names; null if it names anything else. */
  @Nullable ModuleFile moduleOrNull() {
    Path path = path();
    ModuleFile file =
        path != null && SourceFile.isYang(path) ? request.snapshot().file(path) : null;
    return file == null || file.header().isRoot() ? null : file;
  }

  ModuleFile module() {
    ModuleFile file = moduleOrNull();
    if (file == null) {
      throw ResponseErrors.refused("This file holds no YANG module.");
    }
    return file;
  }

  Position position() {
    try {
      return new Position(
          Integer.parseInt(LspJson.text(argument, "position", "line")),
          Integer.parseInt(LspJson.text(argument, "position", "character")));
    } catch (NumberFormatException malformed) {
      throw ResponseErrors.invalidParams(
          "the argument needs a 'position' with a line and a character");
    }
  }

  List<String> strings(String key) {
    JsonElement list = LspJson.at(argument, key);
    if (list == null
        || !list.isJsonArray()
        || !LspJson.list(list).stream().allMatch(JsonElement::isJsonPrimitive)) {
      throw ResponseErrors.invalidParams(
          "the argument needs a '" + key + "' that is a list of strings");
    }
    return LspJson.list(list).stream().map(JsonElement::getAsString).toList();
  }

  /** Records as JSON. A statement in them becomes the {@code location} of its name. */
  JsonElement toJson(Object records) {
    JsonSerializer<Statement> location =
        (statement, type, json) ->
            json.serialize(request.location(statement.file().path(), statement.valueRange()));
    JsonSerializer<Object> word = (constant, type, json) -> json.serialize(constant.toString());
    return new GsonBuilder()
        .registerTypeHierarchyAdapter(Statement.class, location)
        .registerTypeHierarchyAdapter(Enum.class, word)
        .setFieldNamingStrategy(
            field -> field.getType() == Statement.class ? "location" : field.getName())
        .create()
        .toJsonTree(records);
  }
}
