package org.yangpp.server.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class PackageIT {
  private static final String MODULES = "META-INF/yang/";

  private final Path home = Path.of(System.getProperty("yangpp.launcher")).getParent().getParent();

  @Test
  void archivesTheClassesThatAnEditingSessionLoads() throws IOException {
    assertThat(Files.readAllLines(home.resolve("lib/yangpp.classlist")))
        .contains(
            "org/eclipse/lsp4j/PublishDiagnosticsParams",
            "org/eclipse/lsp4j/CompletionItem",
            "org/eclipse/lsp4j/Hover");
  }

  @Test
  void listsAndCreditsEveryBundledModule() throws IOException {
    try (ZipFile jar = new ZipFile(home.resolve("lib/yangpp.jar").toFile())) {
      List<String> bundled =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".yang") && name.startsWith(MODULES))
              .map(name -> name.substring(MODULES.length()))
              .toList();
      String index =
          new String(
              jar.getInputStream(jar.getEntry(MODULES + "index.txt")).readAllBytes(),
              StandardCharsets.UTF_8);

      assertThat(index.lines()).isNotEmpty().containsExactlyInAnyOrderElementsOf(bundled);
      assertThat(Files.readString(home.resolve("NOTICE")))
          .contains(bundled.stream().map(name -> name.replaceFirst("@.*", " ")).toList());
    }
  }
}
