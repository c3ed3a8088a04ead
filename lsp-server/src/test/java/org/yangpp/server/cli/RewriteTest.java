package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.testkit.Shell;

/** {@code --fmt} and {@code --fix} change a file's text and nothing else about it. */
@EnabledOnOs(OS.LINUX)
class RewriteTest {
  private static final String TEXT = Run.module("a", "import ietf-inet-types { prefix inet; }");

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void write() throws IOException {
    file = Run.write(folder, "a.yang", TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--fmt .", "--check --fix ."})
  void attributesOwnersAndLinksStay(String call) throws Exception {
    Shell.outputOf(
        folder,
        """
        setfacl -m u:12345:rw,g::- a.yang
        setfacl -d -m u:54321:rw .
        setfattr -n user.origin -v vendor a.yang
        [ "$(id -u)" != 0 ] || chown 4321:4321 a.yang
        mkdir twin; ln a.yang twin/a.yang; ln -s a.yang link.yang
        """);
    String describe = "getfacl -n a.yang; getfattr -d a.yang; stat -c '%i %h %A %N' *.yang; ls -AR";
    String before = Shell.outputOf(folder, describe);

    Run run = Run.in(folder, call.split(" "));

    assertThat(run.status()).isZero();
    assertThat(run.err()).doesNotContain("yangpp:");
    assertThat(Files.readString(file)).isNotEqualTo(TEXT);
    assertThat(folder.resolve("twin/a.yang")).hasSameBinaryContentAs(file);
    assertThat(Shell.outputOf(folder, describe)).isEqualTo(before).contains("12345", "vendor");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--fmt .", "--check --fix ."})
  void aReadOnlyFileIsLeftAloneByAnyUser(String call) throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    assertThat(Run.in(folder, call.split(" ")).err()).contains("a.yang: not ", "it is read-only");
    assertThat(file).hasContent(TEXT);
  }

  /** The limits, in blocks of 512 bytes, stop the backup or let only the old text fit. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void aWriteThatRunsOutOfRoomLeavesTheOldText(int limit) throws Exception {
    String dense = "module a{" + "container c{leaf x{type string;}}".repeat(60) + "}";
    Files.writeString(file, dense);

    Shell run = Run.inNewProcess(folder, "ulimit -f " + limit, "--fmt .");

    assertThat(run.output()).contains("a.yang: not formatted: File too large");
    assertThat(run.status()).isEqualTo(1);
    assertThat(Files.readString(file)).isEqualTo(dense);
    assertThat(folder.toFile().list()).containsExactly("a.yang");
  }
}
