package org.yangpp.server.protocol.markers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each {@link MarkerCase} in {@code src/test/resources/markers} against the real server. */
class MarkerTest {
  private static final Path CASES = Path.of("src", "test", "resources", "markers");

  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.list(CASES)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void holds(String name, @TempDir Path folder) throws IOException {
    try (MarkerCase test =
        new MarkerCase(Files.readString(CASES.resolve(name)), folder.toRealPath())) {
      assertThat(test.markers).isNotEmpty();
      SoftAssertions all = new SoftAssertions();
      all.assertThat(test.findings())
          .as("the findings of " + name)
          .containsExactlyInAnyOrderElementsOf(test.expectedFindings());
      for (Marker marker : test.markers) {
        try {
          check(test, marker);
        } catch (AssertionError | RuntimeException e) {
          all.fail("%s, %s: %s", name, marker.source(), e);
        }
      }
      all.assertAll();
    }
  }

  private static void check(MarkerCase test, Marker marker) {
    NavigationVerbs navigation = new NavigationVerbs(test, marker);
    ReadingVerbs reading = new ReadingVerbs(test, marker);
    switch (marker.verb()) {
      case "loc", "finding" -> {}
      case "accept" -> reading.accept();
      case "complete" -> reading.complete();
      case "definition" -> navigation.definition();
      case "first" -> reading.first();
      case "fold" -> reading.fold();
      case "highlights" -> navigation.highlights();
      case "hint" -> reading.hint();
      case "hover" -> reading.hover();
      case "implementation" -> navigation.implementation();
      case "lens" -> reading.lens();
      case "link" -> navigation.link();
      case "outline" -> reading.outline();
      case "references" -> navigation.references();
      case "refused" -> navigation.refused();
      case "rename" -> navigation.rename();
      case "renamed" -> navigation.renamed();
      case "search" -> navigation.search();
      case "select" -> reading.select();
      case "signature" -> reading.signature();
      case "subtypes" -> navigation.subtypes();
      case "supertypes" -> navigation.supertypes();
      case "token" -> reading.token();
      case "typeDefinition" -> navigation.typeDefinition();
      default -> throw new AssertionError("no such verb");
    }
  }
}
