package org.yangpp.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A shell script that has run, for what Java cannot set up or see. */
public record Shell(int status, String output) {
  private static final int NOT_FOUND = 127;

  /** Skips the test if a tool is missing, except in CI. The output includes stderr. */
  public static Shell run(Path folder, String script, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("/bin/sh", "-ec", script, "sh"));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assumeTrue(process.waitFor() != NOT_FOUND || "true".equals(System.getenv("CI")), output);
    return new Shell(process.exitValue(), output);
  }

  /** The output of a script that must succeed. */
  public static String outputOf(Path folder, String script)
      throws IOException, InterruptedException {
    Shell run = run(folder, script);
    assertThat(run.status()).as("%s", run.output()).isZero();
    return run.output();
  }
}
