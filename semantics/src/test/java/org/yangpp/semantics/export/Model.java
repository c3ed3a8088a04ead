package org.yangpp.semantics.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.yangpp.semantics.export.translate.Translation;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.rules.MarkedCase;
import org.yangpp.semantics.rules.settings.SettingsCheck;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.testkit.Yanglint;

/** The modules of a folder. */
record Model(Snapshot snapshot) {
  static Model in(Path folder) {
    return new Model(Snapshot.of(new DiskAccess(), Options.of(List.of(folder))));
  }

  /** Writes the files of a {@link MarkedCase}, given without its title. */
  static Model of(Path folder, String files) throws IOException {
    MarkedCase.parse("=== model\n" + files).get(0).write(folder);
    return in(folder);
  }

  ModuleFile file(String name) {
    return snapshot.file(
        snapshot.files().canonical(snapshot.files().options().roots().get(0).resolve(name)));
  }

  List<YangModule> modules() {
    return snapshot.files().modules().stream()
        .map(path -> snapshot.file(path).module())
        .distinct()
        .sorted(Comparator.comparing(YangModule::name))
        .toList();
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (Path path : snapshot.files().modules()) {
      findings.addAll(ModuleFindings.of(snapshot, path));
    }
    Path settings = modules().get(0).settings().file();
    if (settings != null) {
      findings.addAll(SettingsCheck.of(snapshot, settings));
    }
    return findings;
  }

  List<String> errors() {
    return findings().stream()
        .filter(Finding::isError)
        .map(error -> error.file().getFileName() + ": " + error.fullMessage())
        .toList();
  }

  /**
   * Translates into {@code output}, and holds the result to this model, to the rules of plain YANG
   * and to yanglint.
   */
  Translation verifyTranslation(Path output) throws IOException, InterruptedException {
    assertThat(errors()).as(this::texts).isEmpty();
    Translation translation = Translation.of(modules());
    assertThat(translation.findings()).as(this::texts).isEmpty();
    for (Map.Entry<ModuleFile, String> file : translation.texts().entrySet()) {
      Files.writeString(output.resolve(file.getKey().name() + ".yang"), file.getValue());
    }
    Files.writeString(output.resolve("yangpp.json"), "{ \"dialect\": \"yang\" }");
    Model plain = in(output);
    String context = texts() + "\ntranslates to\n" + plain.texts();
    assertThat(plain.errors()).as("%s", context).isEmpty();
    TreeFacts before = TreeFacts.of(modules());
    TreeFacts after = TreeFacts.of(plain.modules());
    assertThat(after.nodes()).as("%s", context).containsExactlyElementsOf(before.nodes());
    // The predicates of a binding select leafs of their own.
    assertThat(after.selected().containsAll(before.selected()))
        .as("%s%n%s%n%s", before.selected(), after.selected(), context)
        .isTrue();
    Yanglint.assertAccepts(
        output, plain.modules().stream().map(each -> each.main().path()).toList(), context);
    return translation;
  }

  private String texts() {
    StringJoiner texts = new StringJoiner("\n");
    snapshot.files().modules().forEach(path -> texts.add(snapshot.source(path).text()));
    return texts.toString();
  }
}
