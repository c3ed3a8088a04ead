package org.yangpp.semantics.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs every {@link MarkedCase} under {@code src/test/resources/findings}. */
class MarkedCasesTest {
  @TempDir Path temp;

  @TestFactory
  List<DynamicContainer> cases() throws IOException {
    List<DynamicContainer> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/findings"))) {
      for (Path file : files.sorted().toList()) {
        all.add(
            DynamicContainer.dynamicContainer(
                file.getFileName().toString(),
                MarkedCase.parse(Files.readString(file)).stream()
                    .map(
                        each ->
                            DynamicTest.dynamicTest(
                                each.title(),
                                () -> each.verify(Files.createTempDirectory(temp, "case"))))));
      }
    }
    assertThat(all).isNotEmpty();
    return all;
  }
}
