package org.yangpp.server.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.server.launcher.Installation.Run;
import org.yangpp.testkit.Shell;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final Run VERSION =
      new Run(0, "yangpp " + System.getProperty("yangpp.version") + "\n", "");
  private static final String PRINT_ARGUMENTS = "printf '%s\\n' \"$@\"";

  @TempDir Path folder;
  private Installation installed;

  @BeforeEach
  void install() throws IOException {
    installed = new Installation(folder);
  }

  @Test
  void runsThroughAChainOfSymlinks() throws Exception {
    Files.createSymbolicLink(folder.resolve("first"), folder.relativize(installed.launcher()));
    Path second = Files.createSymbolicLink(folder.resolve("second"), folder.resolve("first"));

    assertThat(installed.run(second, "--version")).isEqualTo(VERSION);
  }

  @Test
  void readsAccentedFileNamesInTheCLocale() throws Exception {
    installed.environment.put("LC_ALL", "C");
    // The shell spells the name, since this JVM's own locale may not be able to.
    String script =
        """
        name=$(printf 'caf\\303\\251.yang')
        echo 'module m { namespace urn:m; prefix m; uses nothing; }' >"$name"
        exec "$0" --check --format concise "$name"
        """;

    Run run = installed.run(Path.of("/bin/sh"), "-c", script, installed.launcher().toString());

    assertThat(run.out()).contains("café.yang", "unknown-grouping");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xx_XX", "xx_XX.ISO-8859-1", "xx_XX.UTF-8"})
  void checksAnAccentedFolderWhereTheLocaleIsMissing(String locale) throws Exception {
    installed.environment.put("LANG", locale);
    String script =
        """
        name=$(printf 'in/mod\\303\\250les')
        mkdir -p "$name"
        echo 'module m { namespace urn:m; prefix m; uses nothing; }' >"$name/m.yang"
        "$0" --check --format concise in
        rm -r in
        """;

    Run run = installed.run(Path.of("/bin/sh"), "-c", script, installed.launcher().toString());

    assertThat(run.out()).contains("in/modèles/m.yang", "unknown-grouping");
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -Xmx64m, Serial",
    "JAVA_TOOL_OPTIONS, -XX:+UseParallelGC, Parallel",
    "_JAVA_OPTIONS, -XX:+UseG1GC, G1",
    "JDK_JAVA_OPTIONS, @mine, Parallel",
    "JAVA_TOOL_OPTIONS, -XX:VMOptionsFile=mine, Parallel"
  })
  void yieldsToACollectorInJavasOwnVariables(String variable, String value, String collector)
      throws Exception {
    Files.writeString(folder.resolve("mine"), "-XX:+UseParallelGC");
    installed.environment.put(variable, value);
    installed.environment.put("YANGPP_JAVA_OPTS", "-Xlog:gc");

    assertThat(installed.yangpp("--version").out()).contains("Using " + collector, VERSION.out());
  }

  @Test
  void remakesTheArchiveWhenAShimSwitchesToAnotherJava() throws Exception {
    Path first = Path.of(System.getProperty("java.home"));
    Path second = folder.resolve("second");
    Shell.outputOf(folder, "cp -RL '" + first + "' second 2>/dev/null || [ -x second/bin/java ]");
    // Like a version manager's, it goes by a file in the working folder.
    installed.useJava("echo >>calls; read -r home <version; exec \"$home/bin/java\" \"$@\"");
    installed.environment.put("YANGPP_ARCHIVE", "wait");
    for (Path javaHome : List.of(first, second)) {
      Files.writeString(folder.resolve("version"), javaHome + "\n");
      installed.environment.remove("YANGPP_JAVA_OPTS");
      assertThat(installed.yangpp("--version")).isEqualTo(VERSION);
      assertLoadsFromItsOnlyArchive();
      assertThat(installed.archives().get(0).resolveSibling("jvm").toRealPath())
          .isEqualTo(javaHome.resolve("bin/java").toRealPath());

      Files.delete(folder.resolve("calls"));
      assertLoadsFromItsOnlyArchive();
      assertThat(Files.readAllLines(folder.resolve("calls"))).hasSize(1);
    }
  }

  @Test
  void saysWhenJavaIsMissing() throws Exception {
    installed.environment.remove("JAVA_HOME");
    installed.environment.put("PATH", folder.toString());

    assertRefused(installed.yangpp("--version"), "Java was not found");
  }

  @Test
  void saysWhenJavaHomeIsWrong() throws Exception {
    installed.environment.put("JAVA_HOME", folder.toString());

    assertRefused(installed.yangpp("--version"), "JAVA_HOME is " + folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_402", "9", "11.0.22", "16-ea"})
  void saysWhenJavaIsTooOld(String version) throws Exception {
    Path javaHome = installed.useJava("echo 'openjdk version \"" + version + "\" 2024-01-16' >&2");
    assertRefused(installed.yangpp("--version"), "is Java " + version + ".");

    installed.useJava("exit 1");
    Files.writeString(javaHome.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
    assertRefused(installed.yangpp("--version"), "is Java " + version + ".");
  }

  @Test
  void choosesOptionsByModeAndPassesArgumentsUntouched() throws Exception {
    Files.writeString(
        installed.useJava(PRINT_ARGUMENTS).resolve("release"), "JAVA_VERSION=\"21\"\n");
    installed.environment.put("YANGPP_JAVA_OPTS", "-Xmx1g -Dglob=*");

    assertThat(installed.yangpp("--check", "a b", "*").out())
        .contains("/command.options\n", "\n-Xmx1g\n-Dglob=*\n")
        .doesNotContain("tty")
        .endsWith("\norg.yangpp.Main\n--check\na b\n*\n");
    assertThat(installed.yangpp("-p", "lib", "--stdio").out()).contains("/server.options\n");
    assertThat(installed.run(installed.home.resolve("bin/yang-language-server")).out())
        .contains("/server.options\n");
  }

  @Test
  void keepsTheJvmOffStandardOutputAndYieldsToAnotherCollector() throws Exception {
    installed.environment.put("YANGPP_JAVA_OPTS", "-XX:+UseG1GC -XX:+PrintFlagsFinal");

    Run run = installed.yangpp("--version");

    assertThat(run.out()).isEqualTo(VERSION.out());
    assertThat(run.err()).containsPattern("UseG1GC += true");
  }

  @Test
  void makesOneArchiveForEachJarAndLoadsFromIt() throws Exception {
    installed.environment.put("YANGPP_ARCHIVE", "wait");
    assertThat(installed.yangpp("--version")).isEqualTo(VERSION);
    FileTime made = Files.getLastModifiedTime(installed.archives().get(0));
    assertLoadsFromItsOnlyArchive();
    assertThat(Files.getLastModifiedTime(installed.archives().get(0))).isEqualTo(made);

    Files.setLastModifiedTime(
        installed.home.resolve("lib/yangpp.jar"), FileTime.fromMillis(1_000_000_000_000L));
    assertLoadsFromItsOnlyArchive();
  }

  @Test
  void runsQuietlyWhereNoArchiveCanBeKept() throws Exception {
    installed.environment.put("YANGPP_ARCHIVE", "wait");
    Files.writeString(installed.cache, "a file, not a folder");
    assertThat(installed.yangpp("--version")).isEqualTo(VERSION);

    installed.environment.remove("XDG_CACHE_HOME");
    assertThat(installed.yangpp("--version")).isEqualTo(VERSION);
  }

  private void assertLoadsFromItsOnlyArchive() throws Exception {
    installed.environment.put("YANGPP_JAVA_OPTS", "-Xlog:class+load");
    assertThat(installed.yangpp("--version").out())
        .contains("org.yangpp.Main source: shared objects file");
    assertThat(installed.archives()).hasSize(1);
  }

  private static void assertRefused(Run run, String reason) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .startsWith("yangpp: ")
        .contains(reason, "Java 17 or later")
        .hasLineCount(1);
  }
}
