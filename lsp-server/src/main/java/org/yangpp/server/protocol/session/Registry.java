package org.yangpp.server.protocol.session;

import com.google.gson.JsonElement;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.server.protocol.rpc.Connection;
import org.yangpp.server.protocol.rpc.LspJson;

/** Where handlers declare their capabilities and their requests, during {@code initialize}. */
public final class Registry {
  /**
   * Answers a request, off the reading thread, with a protocol object, null, or a future of one.
   */
  public interface Answer<P> {
    @Nullable Object to(P params, Request request);
  }

  private final Client client;
  private final Connection connection;
  private final Map<String, Object> capabilities = new LinkedHashMap<>();
  private final Map<String, Answer<JsonElement>> routes = new HashMap<>();

  public Registry(Client client, Connection connection) {
    this.client = client;
    this.connection = connection;
  }

  public Connection connection() {
    return connection;
  }

  public Client client() {
    return client;
  }

  /** Sets a member of the server's capabilities, such as {@code hoverProvider}. */
  public void capability(String name, Object value) {
    capabilities.put(name, value);
  }

  /** Adds to a capability that is an object, and that other handlers add to as well. */
  public void capability(String name, String member, Object value) {
    Map<Object, Object> members = new LinkedHashMap<>();
    if (capabilities.get(name) instanceof Map<?, ?> others) {
      members.putAll(others);
    }
    members.put(member, value);
    capability(name, members);
  }

  /**
   * Adds a feature whose names follow its key: {@code hover} has the capability {@code
   * hoverProvider} and the request {@code textDocument/hover}.
   */
  public <P> void feature(EditorFeature feature, Object options, Class<P> type, Answer<P> answer) {
    capability(feature.key() + "Provider", options);
    request("textDocument/" + feature.key(), feature, type, answer);
  }

  /** Adds a request whose answer is null while the user has {@code feature} switched off. */
  public <P> void request(String method, EditorFeature feature, Class<P> type, Answer<P> answer) {
    request(
        method,
        type,
        (params, request) ->
            request.state().settings().enables(feature) ? answer.to(params, request) : null);
  }

  public <P> void request(String method, Class<P> type, Answer<P> answer) {
    routes.put(
        method,
        (json, request) -> {
          try {
            return LspJson.<P, @Nullable Object>withParams(
                json, type, params -> answer.to(params, request));
          } catch (Request.NotApplicable otherDocument) {
            return null;
          }
        });
  }

  public Map<String, Object> capabilities() {
    return capabilities;
  }

  public @Nullable Answer<JsonElement> route(String method) {
    return routes.get(method);
  }
}
