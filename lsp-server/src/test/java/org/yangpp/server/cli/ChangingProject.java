package org.yangpp.server.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A workspace {@code work}, with a library and linked folders beside it, and the random things that
 * programs other than the editor do to them.
 */
final class ChangingProject {
  private static final int MODULES = 4;
  private static final List<String> FOLDERS =
      List.of(
          "work",
          "work",
          "work/a",
          "work/a/b",
          "work/v1",
          "work/v2",
          "work/skipped",
          "library",
          "library/deep",
          "store/v1",
          "store/v2");
  private static final List<String> TARGETS =
      List.of("v1", "v2", "../store/v1", "../store/v2", "../store/latest");
  private static final List<String> SETTINGS =
      List.of(
          "\"path\": [\"LIBRARY\"]",
          "\"exclude\": [\"skipped\"]",
          "\"data\": {\"**/*.data.json\": \"config\", \"**/*.data.xml\": \"config\"}",
          "\"rules\": {\"unknown-type\": \"off\"}",
          "\"unheard\": 1");

  final Path base;
  final Path work;
  private final Random random;
  private int lastName;

  ChangingProject(Path base, Random random) throws IOException {
    this.base = base;
    this.random = random;
    work = Files.createDirectories(base.resolve("work"));
    for (int i = 0; i < MODULES; i++) {
      Run.write(base, any(FOLDERS.subList(0, 5)) + "/m" + i + ".yang", module(i));
      addModule();
    }
    addData();
    Run.write(
        work,
        "yangpp.json",
        "{" + SETTINGS.get(0).replace("LIBRARY", "../library") + ",\n" + SETTINGS.get(2) + "}");
    link("work/current", any(TARGETS));
    link("store/latest", "v1");
    if (random.nextInt(3) == 0) {
      // Imports that find nothing else then search the folders beside the workspace.
      Files.createDirectory(base.resolve(".git"));
    }
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String module(int number) {
    int used = random.nextInt(Math.max(1, number));
    String uses = number == 0 ? "" : "leaf y { type up:t" + used + "; }\n";
    return Run.module(
        "m" + number,
        (number == 0 ? "" : "import m" + used + " { prefix up; }\n")
            + any(List.of("", "revision 2020-01-01;\n", "revision 2024-01-01;\n"))
            + uses
            + "typedef t%d { type int8; }\nleaf x%d { type t%d; description \"t%d of m%d\"; }"
                .replace("%d", "" + number));
  }

  /** The text with a fault made or mended, or with its lines moved. */
  String changed(Path file, String text) {
    if (file.toString().endsWith("yangpp.json")) {
      return settings(file.getParent());
    }
    List<List<String>> swaps =
        file.toString().endsWith(".yang")
            ? List.of(
                List.of("typedef ", "typedef un"),
                List.of("int8", "in16"),
                List.of("int8", "int16"),
                List.of("\nleaf x", "\n// moved\nleaf x"),
                List.of("module m", "module other-m"))
            : List.of(List.of("100", "999"));
    List<String> swap = any(swaps);
    return text.contains(swap.get(1))
        ? text.replace(swap.get(1), swap.get(0))
        : text.replace(swap.get(0), swap.get(1));
  }

  private String settings(Path folder) {
    String members =
        String.join(",\n", SETTINGS.stream().filter(key -> random.nextInt(3) > 0).toList());
    return "{"
        + members.replace("LIBRARY", folder.relativize(base.resolve("library")).toString())
        + "}";
  }

  /** Makes one change, and says which. */
  String change() throws IOException {
    return switch (random.nextInt(12)) {
      case 0 -> addModule();
      case 1 -> addData();
      case 2 -> link("work/current", any(TARGETS));
      case 3 -> random.nextBoolean() ? link("store/latest", any(List.of("v1", "v2"))) : linkFile();
      case 4 -> delete(pick(path -> !Files.isDirectory(path, NOFOLLOW_LINKS)));
      case 5 -> delete(pick(path -> Files.isDirectory(path, NOFOLLOW_LINKS)));
      case 6 -> move(pick(path -> !path.endsWith("yangpp.json")));
      case 7 -> {
        Path folder = base.resolve(any(List.of("work", "work", "work/a", "")));
        yield write(folder.resolve("yangpp.json"), settings(folder));
      }
      default -> rewrite(pick(path -> Files.isRegularFile(path, NOFOLLOW_LINKS)));
    };
  }

  private String anyFolder() {
    return any(FOLDERS) + (random.nextInt(4) == 0 ? "/new" + ++lastName : "");
  }

  private String addModule() throws IOException {
    int number = random.nextInt(MODULES);
    Path file = base.resolve(anyFolder()).resolve("m" + number + ".yang");
    return write(file, random.nextBoolean() ? module(number) : changed(file, module(number)));
  }

  private String addData() throws IOException {
    String value = any(List.of("100", "999"));
    String number = "" + random.nextInt(MODULES);
    String file = anyFolder() + "/d" + ++lastName;
    return random.nextBoolean()
        ? write(
            base.resolve(file + ".data.json"), "{\"m#:x#\": ".replace("#", number) + value + "}")
        : write(
            base.resolve(file + ".data.xml"),
            ("<x# xmlns=\"urn:m#\">" + value + "</x#>").replace("#", number));
  }

  private String rewrite(Path file) throws IOException {
    return file == null ? addModule() : write(file, changed(file, Files.readString(file)));
  }

  private String write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    if (Files.isRegularFile(file, NOFOLLOW_LINKS) && random.nextBoolean()) {
      Files.writeString(file, text);
    } else {
      Files.move(
          Files.writeString(file.resolveSibling(".temporary"), text),
          file,
          StandardCopyOption.ATOMIC_MOVE);
    }
    return "write " + base.relativize(file) + ": " + text.replace('\n', ' ');
  }

  private String linkFile() throws IOException {
    Path target =
        pick(
            path ->
                path.toString().endsWith(".yang")
                    && !path.getParent().equals(work)
                    && !Files.isSymbolicLink(path));
    return target == null
        ? addModule()
        : link(
            "work/" + any(List.of("linked.yang", target.getFileName().toString())),
            work.relativize(target).toString());
  }

  private String link(String name, String target) throws IOException {
    Path link = base.resolve(name);
    Files.createDirectories(link.getParent());
    Files.deleteIfExists(link);
    Files.createSymbolicLink(link, Path.of(target));
    return "link " + name + " -> " + target;
  }

  private String delete(Path path) throws IOException {
    if (path == null) {
      return addModule();
    }
    MoreFiles.deleteRecursively(path, RecursiveDeleteOption.ALLOW_INSECURE);
    return "delete " + base.relativize(path);
  }

  private String move(Path from) throws IOException {
    Path folder = base.resolve(any(FOLDERS));
    Path to =
        from == null
            ? null
            : folder.resolve(
                Files.isDirectory(from) ? "moved" + ++lastName : from.getFileName().toString());
    if (to == null || to.startsWith(from) || Files.isSymbolicLink(from)) {
      return addModule();
    }
    Files.createDirectories(folder);
    Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
    return "move " + base.relativize(from) + " to " + base.relativize(to);
  }

  /** A file, folder or link other than the workspace folder; null if none fits. */
  private Path pick(Predicate<Path> fits) throws IOException {
    List<Path> paths =
        contents().keySet().stream()
            .filter(path -> !path.equals(work) && !path.endsWith(".git"))
            .filter(fits)
            .toList();
    return paths.isEmpty() ? null : any(paths);
  }

  /** The text of each file, the target of each link, and each folder. Links are not followed. */
  Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(base)) {
      for (Path path : paths.skip(1).toList()) {
        if (Files.isSymbolicLink(path)) {
          contents.put(path, "-> " + Files.readSymbolicLink(path));
        } else {
          contents.put(path, Files.isDirectory(path) ? "folder" : Files.readString(path));
        }
      }
    }
    return contents;
  }

  /** Replaces {@code copy} with a copy of everything. */
  void copyTo(Path copy) throws IOException {
    if (Files.exists(copy)) {
      MoreFiles.deleteRecursively(copy, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    try (Stream<Path> paths = Files.walk(base)) {
      for (Path path : paths.toList()) {
        Files.copy(path, copy.resolve(base.relativize(path)), NOFOLLOW_LINKS);
      }
    }
  }
}
