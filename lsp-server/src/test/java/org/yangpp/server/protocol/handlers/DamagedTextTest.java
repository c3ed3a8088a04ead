package org.yangpp.server.protocol.handlers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.TestClient.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;

/** Sends every request at random places of randomly cut files. */
class DamagedTextTest {
  private static final int ROUNDS = Integer.getInteger("yangpp.rounds", 30);
  private static final Pattern FILE = Pattern.compile("(?ms)^-- (\\S+).*?--$(.*?)(?=^-- |\\z)");

  private final Random random = new Random(6020);

  @Test
  void samples(@TempDir Path folder) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.list(Path.of("..", "samples"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    askAll(folder, texts);
  }

  /** These are dense with every kind of name. */
  @ParameterizedTest
  @ValueSource(strings = {"names", "paths", "classes", "complete-paths"})
  void markerCases(String name, @TempDir Path folder) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    FILE.matcher(Files.readString(Path.of("src", "test", "resources", "markers", name + ".txt")))
        .results()
        .forEach(file -> texts.put(file.group(1), file.group(2).replaceAll(" *//@.*", "")));
    askAll(folder, texts);
  }

  private void askAll(Path folder, Map<String, String> texts) {
    List<String> modules = texts.keySet().stream().filter(name -> name.contains(".yang")).toList();
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      texts.forEach(client::write);
      for (int round = 0; round < ROUNDS; round++) {
        String file = modules.get(random.nextInt(modules.size()));
        String text = texts.get(file);
        int cut = random.nextInt(text.length());
        int resume =
            random.nextInt(4) == 0
                ? text.length()
                : Math.min(text.length(), cut + random.nextInt(60));
        String damaged = text.substring(0, cut) + text.substring(resume);
        client.open(file, damaged);
        String other = modules.get(random.nextInt(modules.size()));
        ask(client, file, cut, damaged);
        ask(client, other, random.nextInt(client.text(other).length() + 1), damaged);
        client.close(file);
      }
    }
  }

  private static void ask(TestClient client, String file, int offset, String damaged) {
    EveryRequest.at(client, file, client.position(file, offset))
        .forEach(
            (name, request) -> {
              try {
                await(request.get());
              } catch (ResponseErrorException e) {
                assertThat(
                        name.startsWith("rename")
                            && e.getResponseError().getCode()
                                == ResponseErrorCode.RequestFailed.getValue())
                    .as(
                        "%s at %d of %s gave %s after this cut:%n%s",
                        name, offset, file, client.logged(), damaged)
                    .isTrue();
              }
            });
  }
}
