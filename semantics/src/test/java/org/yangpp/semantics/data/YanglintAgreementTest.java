package org.yangpp.semantics.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.library.LibraryWriter;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.workspace.check.FileFindings;
import org.yangpp.testkit.Yanglint;

/**
 * Changes valid documents at random, and compares each verdict with yanglint's. {@code
 * -Dyangpp.corpus=DIR} adds published models, from {@code DIR/ietf} and {@code DIR/openconfig};
 * {@code -Dyangpp.mutants=N} sets the number of documents for each model and encoding.
 */
class YanglintAgreementTest {
  private static final Path MODELS = Path.of("src/test/resources/differential").toAbsolutePath();
  private static final int MUTANTS = Integer.getInteger("yangpp.mutants", 100);

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json"})
  void agreesOnOurOwnModel(String encoding) throws Exception {
    compare(MODELS.resolve("own"), MODELS.resolve("own"), encoding);
  }

  @ParameterizedTest
  @CsvSource({"ietf, xml", "ietf, json", "openconfig, xml", "openconfig, json"})
  @EnabledIfSystemProperty(named = "yangpp.corpus", matches = ".+")
  void agreesOnPublishedModels(String set, String encoding) throws Exception {
    compare(
        MODELS.resolve(set),
        Path.of(System.getProperty("yangpp.corpus"), set).toAbsolutePath(),
        encoding);
  }

  @Test
  void yanglintAcceptsOurLibraryAndBuildsItsSchemaFromIt() throws Exception {
    Path models = MODELS.resolve("own");
    Snapshot snapshot = Snapshot.of(new DiskAccess(), Options.of(List.of(models)));
    Path library = temp.resolve("library.xml");
    Files.writeString(
        library,
        new LibraryWriter(
                List.of(
                    snapshot
                        .file(snapshot.files().canonical(models.resolve("net-extra.yang")))
                        .module()))
            .xml());

    Yanglint asData = Yanglint.run(List.of("-y", "-t", "data", library.toString()));
    Yanglint asSchema =
        Yanglint.run(
            List.of(
                "-p",
                models.toString(),
                "-Y",
                library.toString(),
                "-t",
                "config",
                models.resolve("valid.xml").toString()));

    assertThat(asData.accepts()).as(asData.output()).isTrue();
    assertThat(asSchema.accepts()).as(asSchema.output()).isTrue();
  }

  private void compare(Path folder, Path library, String encoding) throws Exception {
    Path settings = folder.resolve(Settings.FILE_NAME);
    Snapshot snapshot =
        Snapshot.of(
            new DiskAccess(),
            new Options(List.of(), List.of(library), Map.of(), settings, List.of(), null));
    // Without -i -i, yanglint refuses defaults that are identities of imported modules.
    List<String> call =
        new ArrayList<>(List.of("-i", "-i", "-p", library.toString(), "-t", "config"));
    for (YangModule module : snapshot.serverSet(snapshot.settingsFor(settings)).modules()) {
      call.add(module.main().path().toString());
    }
    Path converted = temp.resolve("valid." + encoding);
    Path original = folder.resolve("valid.xml");
    Yanglint conversion =
        Yanglint.run(with(call, "-f", "json", "-o", converted.toString(), original.toString()));
    assertThat(conversion.accepts()).as(conversion.output()).isTrue();
    String valid = Files.readString(encoding.equals("xml") ? original : converted);

    Mutations mutations = new Mutations(Long.getLong("yangpp.seed", 7950));
    List<String> disagreements = new ArrayList<>();
    int accepted = 0;
    for (int i = 0; i < MUTANTS; i++) {
      String text = i == 0 ? valid : mutations.apply(valid);
      Path file = Files.writeString(temp.resolve("mutant." + encoding), text);
      List<Finding> errors =
          FileFindings.ofData(
                  new ModuleFindings(snapshot, any -> true, () -> false), file, null, true)
              .stream()
              .filter(Finding::isError)
              .toList();
      Yanglint peer = Yanglint.run(with(call, file.toString()));
      accepted += peer.accepts() ? 1 : 0;
      assertThat(errors).extracting(Finding::code).doesNotContain(Code.INTERNAL_ERROR, Code.SYNTAX);
      if (peer.accepts() != errors.isEmpty()) {
        Edit change = Edit.between(valid, text);
        disagreements.add(
            "%s -> %s%n  yangpp: %s%n  yanglint: %s"
                .formatted(
                    DataReport.quote(change.range().of(valid)),
                    DataReport.quote(change.replacement()),
                    errors.stream().map(Finding::message).toList(),
                    peer.output()
                        .lines()
                        .filter(line -> !line.contains("warn"))
                        .findFirst()
                        .orElse("accepts")));
      }
    }
    System.out.printf(
        "%s, %s: %d documents, %d valid, %d disagreements%n",
        folder.getFileName(), encoding, MUTANTS, accepted, disagreements.size());
    assertThat(disagreements).isEmpty();
    assertThat(accepted).as("both verdicts occur").isBetween(MUTANTS / 25, MUTANTS * 9 / 10);
  }

  private static List<String> with(List<String> call, String... more) {
    return Stream.concat(call.stream(), Stream.of(more)).toList();
  }
}
