package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yangpp.generated.classes.Document;
import org.yangpp.generated.classes.Library;
import org.yangpp.testkit.Seeds;
import org.yangpp.testkit.Yanglint;

/**
 * A generated class library means one thing: to its generator, to our check of data, and to
 * yanglint on the translation. {@code -Dyangpp.seeds=2000} runs more of them.
 */
class ClassLibraryTest {
  @TempDir Path temp;

  static IntStream seeds() {
    return Seeds.of(40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void sourceAndTranslationGiveTheIntendedVerdicts(int seed) throws Exception {
    Library library = new Library(seed);
    Path source = temp.resolve("source");
    Path plain = temp.resolve("plain");
    Run.writeAll(source, library.files());
    String model = String.join("\n", library.files().values());
    assertThat(faults(Run.check(source))).as(model).isEmpty();
    Run translation = Run.in(source, "--translate", ".", "--output", plain.toString());
    assertThat(translation.status())
        .as("%s%s%s", translation.out(), translation.err(), model)
        .isZero();
    Run.write(plain, "yangpp.json", "{ \"dialect\": \"yang\" }");
    assertThat(faults(Run.check(plain))).as(model).isEmpty();

    Document document = library.document();
    for (int i = 0; i < 5; i++) {
      boolean isValid = i < 2;
      String json = i == 0 ? document.toString() : document.changed(isValid);
      if (json != null) {
        String data = Run.write(temp.resolve("source"), "data.json", json).toString();
        Run ours = Run.check(source, "data.json");
        assertThat(ours.status())
            .as("%s%n%s%n%s", ours.out(), json, model)
            .isEqualTo(isValid ? 0 : 1);
        Yanglint peer =
            Yanglint.run(List.of("-t", "config", "-p", plain.toString(), plain + "/m.yang", data));
        assertThat(peer.accepts())
            .as("yanglint: %s%n%s%n%s", peer.output(), json, model)
            .isEqualTo(isValid);
      }
    }
  }

  /** The generator imports every module that it could need. */
  private static List<String> faults(Run check) {
    return check.diagnostics().stream()
        .filter(
            found ->
                !List.of("unused-import", "open-virtual").contains(found.get("code").getAsString()))
        .map(Object::toString)
        .toList();
  }
}
