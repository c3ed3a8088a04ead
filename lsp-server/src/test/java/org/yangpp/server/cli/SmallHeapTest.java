package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.Main;

class SmallHeapTest {
  @TempDir Path folder;

  @Test
  void dataThatDoesNotFitIsAFindingAndOtherFilesAreStillChecked() throws Exception {
    Run.write(folder, "m.yang", Run.module("m", "leaf-list a { type uint8; }"));
    Run.write(folder, "long.json", "{\"m:a\": [\"" + "x".repeat(30_000_000) + "\"]}");
    Run.write(folder, "many.json", "{\"m:a\": [" + "1,".repeat(2_000_000) + "1]}");
    Run.write(folder, "small.json", "{\"m:a\": [300]}");
    Path output = folder.resolve("output.txt");

    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "--check",
                "--format=concise",
                folder.resolve("long.json").toString(),
                folder.resolve("many.json").toString(),
                folder.resolve("small.json").toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }

    assertThat(Files.readString(output))
        .containsPattern("long.json:1:1: .*memory limit.*limit-exceeded")
        .containsPattern("many.json:1:1: .*memory limit.*limit-exceeded")
        .containsPattern("small.json:1:10: .*invalid-value");
    assertThat(process.exitValue()).isEqualTo(1);
  }
}
