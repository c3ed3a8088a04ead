package org.yangpp.semantics.data;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** One run of libyang's {@code yanglint}. */
record Yanglint(boolean accepts, String output) {
  /** Skips the test where yanglint is missing, but not in CI. */
  static Yanglint run(List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("yanglint"));
    command.addAll(arguments);
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException missing) {
      Assumptions.assumeTrue("true".equals(System.getenv("CI")), "yanglint is not installed");
      throw missing;
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Yanglint(process.waitFor() == 0, output);
  }
}
