package org.yangpp.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** One run of libyang's {@code yanglint}. Where it is missing the test is skipped, except in CI. */
public record Yanglint(boolean accepts, String output) {
  public static Yanglint run(List<String> arguments) throws IOException, InterruptedException {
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

  /** Fails, showing {@code context}, unless these modules compile with the imports in a folder. */
  public static void assertAccepts(Path folder, List<Path> modules, String context)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of("-ii", "-p", folder.toString()));
    modules.forEach(module -> arguments.add(module.toString()));
    Yanglint run = run(arguments);
    assertThat(run.accepts()).as("yanglint: %s%n%s", run.output(), context).isTrue();
    assertThat(run.output()).as("%s", context).doesNotContain("libyang err");
  }
}
