package org.yangpp.server.protocol.markers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;

/**
 * A workspace written as one text, with a server on it.
 *
 * <p>A line {@code -- name --} starts a file. {@code //@} starts a {@link Marker}, which is cut
 * from the text together with the two spaces before it; on a line of its own it is about the line
 * above. Backquotes hold a word with spaces. {@code //@ loc PATTERN label} labels a range, and
 * ranges may share a label. Every finding needs a {@code //@ finding PATTERN code}, except in a
 * file that starts with {@code -- name (unfinished) --}.
 */
final class MarkerCase implements AutoCloseable {
  private static final Pattern HEADER = Pattern.compile("-- (\\S+)( \\(unfinished\\))? --");

  final TestClient client;
  final List<Marker> markers = new ArrayList<>();
  private final Map<String, List<String>> files = new LinkedHashMap<>();
  private final Set<String> unfinished = new HashSet<>();
  private final Path folder;

  MarkerCase(String archive, Path folder) throws IOException {
    this.folder = folder;
    String file = null;
    for (String line : archive.lines().toList()) {
      Matcher header = HEADER.matcher(line);
      if (header.matches()) {
        file = header.group(1);
        files.put(file, new ArrayList<>());
        if (header.group(2) != null) {
          unfinished.add(file);
        }
      } else if (file != null) {
        read(file, line);
      }
    }
    for (Map.Entry<String, List<String>> entry : files.entrySet()) {
      Files.createDirectories(folder.resolve(entry.getKey()).getParent());
      Files.writeString(folder.resolve(entry.getKey()), String.join("\n", entry.getValue()) + "\n");
    }
    client = new TestClient(folder, Editor.RICH);
  }

  private void read(String file, String line) {
    List<String> lines = files.get(file);
    String[] parts = line.split(" {0,2}//@", -1);
    if (parts.length == 1 || !parts[0].isBlank()) {
      lines.add(parts[0]);
    }
    for (int i = 1; i < parts.length; i++) {
      markers.add(Marker.parse(parts[i], file, lines.size() - 1, lines.get(lines.size() - 1)));
    }
  }

  Set<String> files() {
    return files.keySet();
  }

  TextDocumentIdentifier id(Marker marker) {
    return client.id(marker.file());
  }

  /** A place as failures show it; outside the case's files, only the module and the text. */
  String describe(String uri, Range range) {
    Path path = Path.of(java.net.URI.create(uri));
    String place =
        path.startsWith(folder)
            ? folder.relativize(path)
                + ":"
                + (range.getStart().getLine() + 1)
                + ":"
                + (range.getStart().getCharacter() + 1)
            : path.getFileName().toString().replaceFirst("[@.].*", "");
    return place + "#" + client.textAt(uri, range);
  }

  /** The places that have these labels; {@code module#text} stands for one in a bundled module. */
  List<String> places(List<String> labels) {
    List<String> places = new ArrayList<>();
    for (String label : labels) {
      List<String> labelled =
          markers.stream()
              .filter(marker -> marker.verb().equals("loc") && marker.arguments().contains(label))
              .map(marker -> describe(client.uri(marker.file()), marker.range()))
              .toList();
      places.addAll(labelled.isEmpty() ? List.of(label) : labelled);
    }
    return places;
  }

  /** The findings of the finished files, as {@code file:line code}. */
  List<String> findings() {
    return files.keySet().stream()
        .filter(file -> !unfinished.contains(file))
        .flatMap(
            file ->
                client.diagnostics(file).stream()
                    .map(found -> finding(file, found.getRange(), found.getCode().getLeft())))
        .toList();
  }

  List<String> expectedFindings() {
    return markers.stream()
        .filter(marker -> marker.verb().equals("finding"))
        .map(marker -> finding(marker.file(), marker.range(), marker.arguments().get(0)))
        .toList();
  }

  private static String finding(String file, Range range, String code) {
    return file + ":" + (range.getStart().getLine() + 1) + " " + code;
  }

  /** Runs a check while an edit is applied in the editor, with the changed texts joined. */
  void whileApplied(WorkspaceEdit edit, Consumer<String> check) {
    Map<String, String> texts = new LinkedHashMap<>();
    textEdits(edit).forEach((uri, edits) -> texts.put(uri, client.applied(uri, edits)));
    texts.forEach(client::open);
    try {
      check.accept(String.join("\n", texts.values()));
    } finally {
      texts.keySet().forEach(client::close);
    }
  }

  static Map<String, List<TextEdit>> textEdits(WorkspaceEdit edit) {
    Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
    edit.getDocumentChanges().stream()
        .filter(Either::isLeft)
        .map(Either::getLeft)
        .forEach(
            change ->
                byUri.put(
                    change.getTextDocument().getUri(),
                    change.getEdits().stream().map(Either::getLeft).toList()));
    return byUri;
  }

  /** {@code +word} must be there and {@code -word} must not; plain words are all that is there. */
  static void assertWords(List<String> actual, List<String> expected) {
    if (expected.stream().noneMatch(word -> word.matches("[+-].+"))) {
      assertThat(actual).containsExactlyInAnyOrderElementsOf(expected);
      return;
    }
    for (String word : expected) {
      assertThat(actual.contains(word.substring(1)))
          .as("%s in %s", word, actual)
          .isEqualTo(word.startsWith("+"));
    }
  }

  @Override
  public void close() {
    client.close();
  }
}
