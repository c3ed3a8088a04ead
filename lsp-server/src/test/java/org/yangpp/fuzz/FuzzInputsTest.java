package org.yangpp.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Replays the fuzzer's seeds, and each input with which it once broke a parser. */
class FuzzInputsTest {
  @TestFactory
  List<DynamicTest> inputs() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (FuzzTarget target : FuzzTarget.values()) {
      try (Stream<Path> files =
          Files.list(Path.of("src/test/resources/fuzz", target.name().toLowerCase(Locale.ROOT)))) {
        files
            .sorted()
            .forEach(
                file ->
                    tests.add(
                        DynamicTest.dynamicTest(
                            target + " " + file.getFileName(),
                            () -> target.check(Files.readAllBytes(file)))));
      }
    }
    assertThat(tests).hasSizeGreaterThanOrEqualTo(FuzzTarget.values().length);
    return tests;
  }
}
