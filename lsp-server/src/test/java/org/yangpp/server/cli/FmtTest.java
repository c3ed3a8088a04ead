package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.cli.Run.write;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.PatchFailedException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --fmt} and {@code --diff}. */
class FmtTest {
  private static final String MESSY = "module a {\nprefix   a;\n  description \"Café\";\n}\n";
  private static final String TIDY = "module a {\n  prefix a;\n  description \"Café\";\n}\n";

  @TempDir Path folder;

  @Test
  void onlyFilesThatChangeAreWrittenAndNamed() throws IOException {
    Path messy = write(folder, "a.yang", MESSY);
    Path tidy = write(folder, "b.yang", TIDY);
    Files.setLastModifiedTime(tidy, FileTime.fromMillis(0));
    assertThat(Run.in(folder, "--fmt", "."))
        .isEqualTo(new Run(0, "a.yang\n", "1 file formatted, 1 unchanged.\n"));
    assertThat(Files.readString(messy)).isEqualTo(TIDY);
    assertThat(Files.getLastModifiedTime(tidy).toMillis()).isZero();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.yang", "b.yang");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
  void theEncodingAndLineEndsStay(String charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    Path file =
        Files.writeString(
            folder.resolve("a.yang"), mark + MESSY.replace("\n", "\r\n"), Charset.forName(charset));
    assertThat(Run.in(folder, "--fmt", "a.yang").status()).isZero();
    assertThat(file)
        .hasBinaryContent((mark + TIDY.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
  }

  @Test
  void aFileWithASyntaxErrorIsLeftAloneAndTheOthersAreFormatted() throws IOException {
    String broken = MESSY.replace("\";", "\"");
    Path file = write(folder, "a.yang", broken);
    write(folder, "b.yang", MESSY);
    Run run = Run.in(folder, "--fmt", ".");
    assertThat(run.err())
        .startsWith("yangpp: a.yang:3:15: not formatted: syntax error: ")
        .endsWith("1 file formatted, 0 unchanged, 1 left alone.\n");
    assertThat(run.status()).isEqualTo(1);
    assertThat(Files.readString(file)).isEqualTo(broken);
  }

  @Test
  void bytesThatWouldBeLostStopTheRewrite() throws IOException {
    byte[] bytes = MESSY.replace('é', '\u0081').getBytes(StandardCharsets.ISO_8859_1);
    Path file = Files.write(folder.resolve("a.yang"), bytes);
    assertThat(Run.in(folder, "--fmt", ".").err()).contains("not valid Windows-1252");
    assertThat(file).hasBinaryContent(bytes);
  }

  @Test
  void theSettingsGiveTheIndentAndBadOnesStopEverything() throws IOException {
    Path file = write(folder, "a.yang", MESSY);
    write(folder, "yangpp.json", "{\"format\": {\"indent\": \"four\"}}");
    Run run = Run.in(folder, "--fmt", ".");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("yangpp.json:1:23: error");
    assertThat(Files.readString(file)).isEqualTo(MESSY);
    write(folder, "yangpp.json", "{\"format\": {\"indent\": 4}}");
    Run.in(folder, "--fmt", ".");
    assertThat(Files.readString(file)).isEqualTo(TIDY.replace("  ", "    "));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSymlinkAndItsTargetsPermissionsStay() throws IOException {
    Path target = write(folder, "store/a.yang", MESSY);
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.yang"), target);
    assertThat(Run.in(folder, "--fmt", "link.yang").out()).isEqualTo("link.yang\n");
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(target)).isEqualTo(TIDY);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-rw----");
  }

  @Test
  void diffPrintsAndChangesNothing() throws IOException {
    Path file = write(folder, "a.yang", MESSY.strip());
    String diff =
        """
        --- a.yang
        +++ a.yang
        @@ -1,4 +1,4 @@
         module a {
        -prefix   a;
        +  prefix a;
           description "Café";
        -}
        \\ No newline at end of file
        +}
        """;
    assertThat(Run.in(folder, "--fmt", "--diff", "."))
        .isEqualTo(new Run(1, diff, "1 file would change, 0 unchanged.\n"));
    assertThat(Files.readString(file)).isEqualTo(MESSY.strip());
    write(folder, "a.yang", TIDY);
    assertThat(Run.in(folder, "--fmt", "--diff", ".").status()).isZero();
  }

  @Test
  void applyingTheDiffGivesTheFormattedFile() throws IOException, PatchFailedException {
    Random random = new Random(7);
    List<String> gaps =
        List.of("\n  ", "\n  ", "\n  ", "\n  ", "\n  ", "\n", " ", "\n\n\n  ", "  \n\t");
    for (int round = 0; round < 40; round++) {
      StringBuilder text = new StringBuilder("\n".repeat(round % 3) + "module a {\n");
      for (int i = 0; i < 30; i++) {
        text.append("feature f")
            .append(i)
            .append(';')
            .append(gaps.get(random.nextInt(gaps.size())));
      }
      Path file = write(folder, "a.yang", text + "}\n" + "\n".repeat(round % 2));
      List<String> before = Files.readAllLines(file);
      List<String> diff = Run.in(folder, "--fmt", "--diff", ".").out().lines().toList();
      Run.in(folder, "--fmt", ".");
      assertThat(UnifiedDiffUtils.parseUnifiedDiff(diff).applyTo(before))
          .isEqualTo(Files.readAllLines(file));
    }
  }
}
