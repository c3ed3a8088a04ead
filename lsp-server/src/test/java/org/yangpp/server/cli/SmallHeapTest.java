package org.yangpp.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.yangpp.server.cli.ServerOptionsTest.send;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.Main;

/** Data that does not fit in the heap is a finding, and the other files are still checked. */
class SmallHeapTest {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @BeforeEach
  void writeFiles() throws IOException {
    Run.write(folder, "yangpp.json", "{\"data\": {\"data/*\": \"config\"}}");
    Run.write(folder, "m.yang", Run.module("m", "leaf-list a { type uint8; }"));
    Run.write(folder, "data/long.json", "{\"m:a\": [\"" + "x".repeat(40_000_000) + "\"]}");
    Run.write(folder, "data/many.json", "{\"m:a\": [" + "1,".repeat(2_000_000) + "1]}");
    Run.write(folder, "data/small.json", "{\"m:a\": [300]}");
  }

  @AfterEach
  void stop() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  void onTheCommandLine() throws Exception {
    Process process = start("--check", "--format=concise", folder.toString());

    byte[] output =
        assertTimeoutPreemptively(PATIENCE, () -> process.getInputStream().readAllBytes());

    assertThat(new String(output, UTF_8))
        .containsPattern("long.json:1:1: .*memory limit.*limit-exceeded")
        .containsPattern("many.json:1:1: .*memory limit.*limit-exceeded")
        .containsPattern("small.json:1:10: .*invalid-value");
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void inTheServer() throws IOException {
    Process process = start("--stdio");
    send(
        process,
        "\"id\": 1, \"method\": \"initialize\", \"params\": {\"capabilities\": {}, \"rootUri\": \""
            + folder.toUri()
            + "\"}");
    send(process, "\"method\": \"initialized\", \"params\": {}");
    Scanner output = new Scanner(process.getInputStream(), UTF_8);

    for (String expected : List.of("limit-exceeded", "limit-exceeded", "invalid-value")) {
      String pattern = "limit-exceeded|invalid-value|internal error";
      assertThat(assertTimeoutPreemptively(PATIENCE, () -> output.findWithinHorizon(pattern, 0)))
          .isEqualTo(expected);
    }
  }

  private Process start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx40m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    started.add(process);
    return process;
  }
}
