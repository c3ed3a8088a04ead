package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yangpp.server.cli.io.Output;
import org.yangpp.server.cli.io.Terminal;
import org.yangpp.testkit.Shell;

/** What the real command did, run in this process. */
record Run(int status, String out, String err) {
  static Run in(Path folder, String... args) {
    return of(folder, Map.of(), false, args);
  }

  static Run of(Path folder, Map<String, String> environment, boolean isTerminal, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Command.run(
            args,
            new Terminal(
                folder,
                environment,
                InputStream.nullInputStream(),
                new Output(out, isTerminal),
                new Output(err, isTerminal)));
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** In a JVM of its own, after a line of shell has set up the process. */
  static Shell inNewProcess(Path folder, String setUp, String args)
      throws IOException, InterruptedException {
    String options = " -XX:TieredStopAtLevel=1 -XX:-UsePerfData -cp \"$2\" org.yangpp.Main ";
    return Shell.run(
        folder,
        setUp + "\nexec $WRAPPER \"$1\"" + options + args,
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        System.getProperty("java.class.path"));
  }

  static Run check(Path folder, String... args) {
    List<String> all = new ArrayList<>(List.of("--check", "--format", "json"));
    all.addAll(List.of(args));
    return in(folder, all.toArray(String[]::new));
  }

  static Path write(Path folder, String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  static void writeAll(Path folder, Map<String, String> textsByName) throws IOException {
    for (Map.Entry<String, String> file : textsByName.entrySet()) {
      write(folder, file.getKey(), file.getValue());
    }
  }

  /** A module whose body starts on line 2. */
  static String module(String name, String body) {
    return "module "
        + name
        + " { yang-version 1.1; namespace \"urn:"
        + name
        + "\"; prefix "
        + name
        + ";\n"
        + body
        + "\n}\n";
  }

  List<JsonObject> diagnostics() {
    assertThat(out).as("the JSON output; stderr has: %s", err).isNotEmpty();
    return JsonParser.parseString(out)
        .getAsJsonObject()
        .getAsJsonArray("diagnostics")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** Each finding of the JSON output as "file:line:column code". */
  List<String> findings() {
    return diagnostics().stream()
        .map(
            d ->
                d.get("file").getAsString()
                    + ":"
                    + d.get("line")
                    + ":"
                    + d.get("column")
                    + " "
                    + d.get("code").getAsString())
        .toList();
  }
}
