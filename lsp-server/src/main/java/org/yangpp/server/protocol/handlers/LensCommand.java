package org.yangpp.server.protocol.handlers;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.jspecify.annotations.Nullable;
import org.yangpp.server.protocol.rpc.Connection;
import org.yangpp.server.protocol.rpc.LspJson;
import org.yangpp.server.protocol.rpc.ResponseErrors;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;
import org.yangpp.server.protocol.session.WorkspaceRoot;

/** Shows the places that a code lens counts, for a client that leaves its command to the server. */
@SuppressWarnings("FutureReturnValueIgnored") // The user chooses a place later, or never.
final class LensCommand {
  static final String NAME = "yangpp.showLocations";

  /** More than this would not fit in a message or a menu. */
  private static final int MOST_SHOWN = 20;

  private LensCommand() {}

  /** Goes to the only place, or to the one that the user picks; failing that, lists them. */
  static @Nullable Object run(List<JsonElement> arguments, Request request, Registry registry) {
    List<Location> places = places(arguments);
    Connection connection = registry.connection();
    List<String> labels =
        places.stream().limit(MOST_SHOWN).map(place -> label(place, request)).toList();
    String heading =
        places.size() > MOST_SHOWN
            ? "The first "
                + MOST_SHOWN
                + " of "
                + places.size()
                + " places ('find references' has all)"
            : "Found at";
    if (places.isEmpty() || !request.client().supports("window.showDocument.support")) {
      String message =
          places.isEmpty() ? "Found nowhere." : heading + ": " + String.join(", ", labels);
      connection.sendNotification(
          "window/showMessage", new MessageParams(MessageType.Info, message));
    } else if (places.size() == 1) {
      show(places.get(0), connection);
    } else {
      choose(heading, labels, connection)
          .thenAccept(
              index -> {
                if (index >= 0) {
                  show(places.get(index), connection);
                }
              });
    }
    return null;
  }

  private static List<Location> places(List<JsonElement> arguments) {
    if (arguments.size() != 3 || !arguments.get(2).isJsonArray()) {
      throw malformed();
    }
    List<Location> places = new ArrayList<>();
    for (JsonElement place : LspJson.list(arguments.get(2))) {
      if (LspJson.text(place, "uri") == null || LspJson.at(place, "range", "start") == null) {
        throw malformed();
      }
      try {
        places.add(LspJson.GSON.fromJson(place, Location.class));
      } catch (JsonParseException notALocation) {
        throw malformed();
      }
    }
    return places;
  }

  private static RuntimeException malformed() {
    return ResponseErrors.invalidParams(NAME + " takes a URI, a position and a list of locations");
  }

  private static String label(Location place, Request request) {
    Path path = request.state().path(place.getUri());
    Path name = path == null ? null : request.snapshot().files().spelling(path);
    for (WorkspaceRoot folder : request.state().folders()) {
      if (name != null && name.startsWith(folder.path())) {
        name = folder.path().relativize(name);
      }
    }
    Position start = place.getRange().getStart();
    return (name == null ? place.getUri() : name)
        + ":"
        + (start.getLine() + 1)
        + ":"
        + (start.getCharacter() + 1);
  }

  /** The index of the label that the user picks, or -1. */
  private static CompletableFuture<Integer> choose(
      String heading, List<String> labels, Connection connection) {
    ShowMessageRequestParams menu =
        new ShowMessageRequestParams(labels.stream().map(MessageActionItem::new).toList());
    menu.setType(MessageType.Info);
    menu.setMessage(heading + ":");
    return connection
        .ask("window/showMessageRequest", menu, MessageActionItem.class)
        .thenApply(picked -> picked == null ? -1 : labels.indexOf(picked.getTitle()));
  }

  private static void show(Location place, Connection connection) {
    connection.sendRequest(
        "window/showDocument",
        Map.of("uri", place.getUri(), "selection", place.getRange(), "takeFocus", true));
  }
}
