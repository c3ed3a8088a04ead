package org.yangpp.semantics.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The real yanglint. Tests that need it are skipped where it is missing, except in CI. */
final class Yanglint {
  private static final boolean IS_INSTALLED = isInstalled();

  private Yanglint() {}

  private static boolean isInstalled() {
    try {
      return new ProcessBuilder("yanglint", "--version").start().waitFor() == 0;
    } catch (IOException | InterruptedException missing) {
      return false;
    }
  }

  static void assertAccepts(Path folder, List<Path> modules, String context)
      throws IOException, InterruptedException {
    org.junit.jupiter.api.Assumptions.assumeTrue(
        IS_INSTALLED || "true".equals(System.getenv("CI")), "yanglint is not installed");
    List<String> command = new ArrayList<>(List.of("yanglint", "-ii", "-p", folder.toString()));
    modules.forEach(module -> command.add(module.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("yanglint: %s%n%s", output, context).isZero();
    assertThat(output).as(context).doesNotContain("libyang err");
  }
}
