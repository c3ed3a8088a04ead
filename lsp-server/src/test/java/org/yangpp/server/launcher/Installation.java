package org.yangpp.server.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A private copy of the unpacked zip, with its own cache and environment. */
final class Installation {
  record Run(int status, String out, String err) {}

  final Path home;
  final Path cache;
  final Map<String, String> environment = new HashMap<>();
  private final Path folder;

  Installation(Path folder) throws IOException {
    this.folder = folder;
    home = folder.resolve("my tools");
    cache = folder.resolve("cache");
    Path unpacked = Path.of(System.getProperty("yangpp.launcher")).getParent().getParent();
    try (Stream<Path> files = Files.walk(unpacked)) {
      for (Path file : files.toList()) {
        Files.copy(
            file, home.resolve(unpacked.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    environment.put("PATH", System.getenv("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("XDG_CACHE_HOME", cache.toString());
    environment.put("YANGPP_ARCHIVE", "off");
  }

  Path launcher() {
    return home.resolve("bin/yangpp");
  }

  /** Points JAVA_HOME at a Java whose {@code bin/java} is this shell script. */
  Path useJava(String script) throws IOException {
    Path javaHome = folder.resolve("my java");
    Path java = Files.createDirectories(javaHome.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\n" + script);
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    environment.put("JAVA_HOME", javaHome.toString());
    return javaHome;
  }

  List<Path> archives() throws IOException {
    try (Stream<Path> files = Files.walk(cache)) {
      return files.filter(file -> file.toString().endsWith(".jsa")).toList();
    }
  }

  Run yangpp(String... arguments) throws IOException, InterruptedException {
    return run(launcher(), arguments);
  }

  Run run(Path program, String... arguments) throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", "");
    Path err = Files.createTempFile(folder, "err", "");
    ProcessBuilder builder = new ProcessBuilder(program.toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process =
        builder
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    process.getOutputStream().close();
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError(program + " hangs");
    }
    return new Run(process.exitValue(), text(out), text(err));
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
