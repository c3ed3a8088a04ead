package org.yangpp.server.protocol.session;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.server.protocol.rpc.LspJson;

/**
 * The client's capabilities, flattened once to dotted paths such as {@code
 * textDocument.completion.completionItem.snippetSupport}. One that is missing, null or of the wrong
 * type is not supported.
 */
public final class Client {
  private final Map<String, JsonElement> values = new HashMap<>();

  private final @Nullable String name;

  public Client(@Nullable JsonElement capabilities) {
    this(capabilities, null);
  }

  public Client(@Nullable JsonElement capabilities, @Nullable String name) {
    this.name = name;
    if (capabilities instanceof JsonObject object) {
      flatten("", object);
    }
  }

  private void flatten(String prefix, JsonObject object) {
    for (Map.Entry<String, JsonElement> member : object.entrySet()) {
      values.put(prefix + member.getKey(), member.getValue());
      if (member.getValue() instanceof JsonObject nested) {
        flatten(prefix + member.getKey() + ".", nested);
      }
    }
  }

  /** Whether the capability is {@code true}, or is an object or a list. */
  public boolean supports(String path) {
    JsonElement value = values.get(path);
    return value != null
        && (value.isJsonObject() || value.isJsonArray() || "true".equals(LspJson.text(value)));
  }

  /** Whether the capability is a list that holds this string or number. */
  public boolean lists(String path, Object item) {
    for (JsonElement listed : LspJson.list(values.get(path))) {
      if (item.toString().equals(LspJson.text(listed))) {
        return true;
      }
    }
    return false;
  }

  public int number(String path, int otherwise) {
    JsonElement value = values.get(path);
    return value != null && value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber()
        ? value.getAsInt()
        : otherwise;
  }

  /**
   * Whether a refresh has it pull its open documents even if it can pull the workspace. Neovim 0.12
   * then pulls only the workspace, and drops what that says of open documents.
   */
  public boolean refreshesDocumentsBesideWorkspace() {
    return !"Neovim".equals(name);
  }

  /** Whether a workspace edit may rename a file. */
  public boolean renamesFiles() {
    return lists("workspace.workspaceEdit.resourceOperations", "rename");
  }
}
