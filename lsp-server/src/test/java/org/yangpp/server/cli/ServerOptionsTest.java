package org.yangpp.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Scanner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that find modules work for the server as they do for {@code --check}. */
class ServerOptionsTest {
  @TempDir Path folder;

  @Test
  void theServerSearchesTheLibraryFoldersOfItsCommandLine() throws IOException {
    Path library = Files.createDirectory(folder.resolve("library"));
    Path work = Files.createDirectory(folder.resolve("work"));
    Files.writeString(
        library.resolve("t.yang"),
        "module t { namespace urn:t; prefix t; typedef rate { type int8; } }");
    Files.writeString(
        work.resolve("m.yang"),
        "module m { namespace urn:m; prefix m; import t { prefix t; } leaf a { type t:rat; } }");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process server =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                "org.yangpp.Main",
                "--stdio",
                "-p",
                library.toString())
            .start();
    try {
      send(
          server,
          "\"id\": 1, \"method\": \"initialize\", \"params\": {\"capabilities\": {}, \"rootUri\": \""
              + work.toUri()
              + "\"}");
      send(server, "\"method\": \"initialized\", \"params\": {}");
      Scanner output = new Scanner(server.getInputStream(), UTF_8);
      assertThat(
              assertTimeoutPreemptively(
                  Duration.ofMinutes(1),
                  () -> output.findWithinHorizon("unknown-(module|type)", 0)))
          .isEqualTo("unknown-type");
    } finally {
      server.destroyForcibly();
    }
  }

  static void send(Process server, String members) throws IOException {
    byte[] body = ("{\"jsonrpc\": \"2.0\", " + members + "}").getBytes(UTF_8);
    OutputStream input = server.getOutputStream();
    input.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    input.write(body);
    input.flush();
  }
}
