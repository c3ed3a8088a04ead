package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which files {@code --translate} may write. */
class TranslateOutputTest {
  private static final String MODEL =
      Run.module("m", "class fan { leaf speed { type uint8; } }\nuses-class fan;");
  private static final String OWN_WORK = Run.module("m", "container precious;");
  private static final String SILENCED = "{\"rules\": {\"invalid-argument\": \"off\"}}";

  @TempDir Path folder;

  private Run translate(String arguments) {
    return Run.in(folder, ("--translate " + arguments).split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../keep", "FOLDER/keep", "a/../../keep"})
  void aModulesNameCannotLeadOutside(String name) throws IOException {
    Path kept = Run.write(folder, "keep.yang", OWN_WORK);
    String quoted = "'" + name.replace("FOLDER", folder.toString()) + "'";
    Run.write(folder, "in/m.yang", "module " + quoted + " { namespace urn:m; prefix m; }");
    Run.write(folder, "in/yangpp.json", SILENCED);
    Run run = translate("in -o out");
    assertThat(run.err()).contains("cannot name a file");
    assertThat(run.status()).isEqualTo(2);
    assertThat(kept).hasContent(OWN_WORK);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aRevisionCannotLeadOutside() throws IOException {
    Run.write(folder, "in/a.yang", Run.module("m", "revision 2020-01-01;"));
    Run.write(folder, "in/b.yang", Run.module("m", "revision '/../../keep';"));
    Run.write(folder, "in/yangpp.json", SILENCED);
    assertThat(translate("in -o out").err()).contains("cannot name a file");
    assertThat(folder.toFile().list()).containsExactly("in");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksInTheOutputFolderCarryNoWriteOutside() throws IOException {
    Run.write(folder, "in/m.yangpp", MODEL);
    Path outside = Run.write(folder, "other/m.yang", OWN_WORK);
    Path output = Files.createDirectory(folder.resolve("out")).resolve("m.yang");
    Files.createSymbolicLink(output, outside);
    assertThat(translate("in -o out").err()).contains("'out/m.yang': it is a symlink");
    Files.delete(output);
    Files.createLink(output, outside);
    assertThat(translate("in -o out").status()).isZero();
    assertThat(output).content().contains("container fan");
    assertThat(outside).hasContent(OWN_WORK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-o in", "-o .", "-p lib -o lib"})
  void aPersonsFileAmongTheInputsStopsTheWholeRun(String options) throws IOException {
    Run.write(folder, "in/a.yangpp", Run.module("a", ""));
    Run.write(folder, "in/m.yangpp", MODEL);
    Path output = folder.resolve(options.substring(options.indexOf("-o ") + 3));
    Path own = Run.write(output, "m.yang", OWN_WORK);
    Run run = translate("in/a.yangpp in/m.yangpp " + options);
    assertThat(run.err()).contains("m.yang': it would overwrite a file that --translate did not");
    assertThat(run.status()).isEqualTo(2);
    assertThat(own).hasContent(OWN_WORK);
    assertThat(output.resolve("a.yang")).doesNotExist();
  }

  @Test
  void aFolderApartFromTheInputsIsOverwritten() throws IOException {
    Run.write(folder, "m.yangpp", MODEL);
    Run.write(folder, "yangpp.json", "{\"exclude\": [\"out\"]}");
    for (String input : new String[] {"m.yangpp", "."}) {
      Path old = Run.write(folder, "out/m.yang", OWN_WORK);
      assertThat(translate(input + " -o out").status()).isZero();
      assertThat(old).content().contains("container fan");
    }
    assertThat(folder.resolve("out").toFile().list()).containsExactly("m.yang");
  }

  @Test
  void itsOwnFileIsOverwrittenUntilSomebodyEditsIt() throws IOException {
    for (String body :
        new String[] {"class a;", "class a; container b;", "class c; uses-class c;"}) {
      Run.write(folder, "m.yangpp", Run.module("m", body));
      assertThat(translate("m.yangpp -o ."))
          .isEqualTo(new Run(0, "", "yangpp: wrote 1 file to '.'\n"));
    }
    Path output = folder.resolve("m.yang");
    String edited = Files.readString(output) + "// Checked.\n";
    Files.writeString(output, edited);
    assertThat(translate("m.yangpp -o .").err()).contains("has been edited since");
    assertThat(output).hasContent(edited);
  }

  @Test
  void aTranslationThatNoListNamesIsReplacedAndKept() throws IOException {
    String earlier = Run.module("m", "  // Class m:fan.\n  container fan;");
    Run.write(folder, "m.yangpp", MODEL);
    Run.write(folder, "m.yang", earlier);
    Run.write(folder, "n.yangpp", Run.module("n", "class a; feature f;"));
    Run.write(folder, "n.yang", Run.module("n", "feature f;"));
    Run run = translate("m.yangpp n.yangpp -o .");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("'m.yang.bak'");
    assertThat(folder.resolve("m.yang")).content().contains("leaf speed");
    assertThat(folder.resolve("m.yang.bak")).hasContent(earlier);
  }
}
