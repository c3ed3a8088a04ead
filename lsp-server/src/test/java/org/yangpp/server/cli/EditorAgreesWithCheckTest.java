package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;

/** The editor shows what {@code --check} prints, whether a file is closed or open. */
class EditorAgreesWithCheckTest {
  private static final List<String> FOLDERS = List.of("", "a/", "a/b/", ".deps/", "skipped/");
  private static final List<String> BODIES =
      List.of(
          "",
          "",
          "leaf bad { type gone; }",
          "leaf unended { type int8 }",
          "import nowhere { prefix n; }");
  private static final List<String> SETTINGS =
      List.of(
          "\"path\": [\"/DEPS\", \"/SKIPPED\"]",
          "\"exclude\": [\"skipped\"]",
          "\"data\": {\"*.data.json\": \"config\", \"*.data.xml\": \"data\"}",
          "\"features\": {\"m0\": [\"nothing\"]}",
          "\"rules\": {\"unused-import\": \"off\"}",
          "\"yangLibrary\": \"library.json\"",
          "\"unheard\": 1");

  @TempDir Path folder;
  private Random random;

  static LongStream seeds() {
    return LongStream.range(0, 25);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Gives the files that a user might open. */
  private List<String> generate() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (int i = 0; i < 6; i++) {
      String link = i == 0 ? "" : "import m" + random.nextInt(i) + " { prefix up; }\n";
      files.put(
          any(FOLDERS) + "m" + i + ".yang",
          Run.module("m" + i, link + any(BODIES) + "\nleaf x { type int8; }"));
      String place = any(List.of("", "a/", "data/"));
      String value = any(List.of("1", "999"));
      files.put(
          place + i + ".data.json", "{\"m" + i + ":x\": " + value + any(List.of("}", "}", "")));
      files.put(place + i + ".data.xml", "<x xmlns=\"urn:m" + i + "\">" + value + "</x>");
    }
    files.put("top.yang", Run.module("top", "import m5 { prefix p; }\nleaf y { type p:gone; }"));
    for (String place : List.of("", "a/", "data/")) {
      if (random.nextInt(4) > 0) {
        String settings =
            String.join(",\n", SETTINGS.stream().filter(key -> random.nextBoolean()).toList());
        files.put(
            place + "yangpp.json",
            "{"
                + settings
                    .replace("\"/DEPS", place.isEmpty() ? "\".deps" : "\"../.deps")
                    .replace("\"/SKIPPED", place.isEmpty() ? "\"skipped" : "\"../skipped")
                + "}");
        Run.write(
            folder,
            place + "library.json",
            "{\"ietf-yang-library:yang-library\": {\"module-set\": [{\"name\": \"s\", \"module\": [{\"name\": \"m0\"}, {\"name\": \"m"
                + random.nextInt(9)
                + "\"}]}]}}");
      }
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      Run.write(folder, file.getKey(), file.getValue());
    }
    return List.copyOf(files.keySet());
  }

  private String describe(String uri, Diagnostic shown) {
    Position start = shown.getRange().getStart();
    return "%s:%d:%d %s"
        .formatted(
            folder.relativize(Path.of(URI.create(uri))).toString().replace('\\', '/'),
            start.getLine() + 1,
            start.getCharacter() + 1,
            shown.getCode().getLeft());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onGeneratedWorkspaces(long seed) throws IOException {
    random = new Random(seed * 7919);
    List<String> files = generate();
    List<String> printed = Run.check(folder).findings();
    assertThat(printed).isNotEmpty();
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      TestClient.eventually(
          () -> {
            List<String> shown = new ArrayList<>();
            client
                .shown()
                .forEach((uri, all) -> all.forEach(each -> shown.add(describe(uri, each))));
            assertThat(shown).containsExactlyInAnyOrderElementsOf(printed);
          });
      for (String file : files) {
        List<String> own = printed.stream().filter(line -> line.startsWith(file + ":")).toList();
        // Opening a file that the check leaves out asks for more than the check does.
        if (!own.isEmpty()) {
          client.open(file);
          assertThat(client.diagnostics(file))
              .map(each -> describe(client.uri(file), each))
              .containsExactlyInAnyOrderElementsOf(own);
        }
      }
    }
  }
}
