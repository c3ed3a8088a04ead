package org.yangpp.semantics.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.rules.settings.SettingsCheck;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.workspace.check.FileFindings;

/**
 * One case of a {@code .cases} file, in which {@code === title} starts a case and {@code --- name}
 * one of its files. A YANG file that does not start with {@code module} or {@code submodule} is the
 * body of a YANG 1.1 module named after the file, or of a YANG 1.0 one after {@code --- name 1.0};
 * text before the first file is the body of {@code m.yang}. A line that ends in {@code //! code
 * «text»} expects that finding there, on that text if one is given; any other finding is a failure.
 *
 * <p>After a file, {@code +++ title} starts its text after the fix of that title, without marks,
 * and {@code +++ --fix} its text after {@code --fix}. Every fix is also held to {@link FixCheck}.
 */
public record MarkedCase(String title, Map<String, String> files, List<Fixed> fixed) {
  /** The text of a file after a fix. */
  record Fixed(String file, String title, String text) {}

  private static final Pattern EXPECTATION = Pattern.compile("([a-z-]+)(?: «(.*?)»)?");

  public static List<MarkedCase> parse(String text) {
    List<MarkedCase> cases = new ArrayList<>();
    for (String block : Pattern.compile("(?m)^=== ").splitAsStream(text).skip(1).toList()) {
      String title = block.lines().findFirst().orElseThrow();
      Map<String, String> files = new LinkedHashMap<>();
      List<Fixed> fixed = new ArrayList<>();
      String body = block.substring(title.length() + 1);
      for (String part :
          Pattern.compile("(?m)^--- ")
              .splitAsStream(body.startsWith("--- ") ? body : "--- m.yang\n" + body)
              .skip(1)
              .toList()) {
        String head = part.lines().findFirst().orElseThrow();
        String name = head.replace(" 1.0", "");
        boolean isYang10 = head.endsWith(" 1.0");
        String[] versions = part.split("(?m)^\\+\\+\\+ ", -1);
        files.put(name, complete(name, isYang10, versions[0].substring(head.length() + 1)));
        for (int i = 1; i < versions.length; i++) {
          String[] titleAndText = versions[i].split("\n", 2);
          fixed.add(new Fixed(name, titleAndText[0], complete(name, isYang10, titleAndText[1])));
        }
      }
      cases.add(new MarkedCase(title, files, fixed));
    }
    return cases;
  }

  private static String complete(String name, boolean isYang10, String content) {
    if (!name.endsWith(".yang")
        || content.startsWith("module")
        || content.startsWith("submodule")) {
      return content;
    }
    String module = name.replaceAll(".*/|[@.].*", "");
    return "module %1$s { %2$s namespace urn:%1$s; prefix %1$s;\n%3$s}\n"
        .formatted(module, isYang10 ? "" : "yang-version 1.1;", content.indent(2));
  }

  public void write(Path folder) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.writeString(
          folder.resolve(file.getKey()), withoutMarkers(file.getKey(), file.getValue()));
    }
  }

  /** Holds findings from another source than the checker to the marks. */
  public void verify(List<Finding> findings) {
    List<String> complaints = new ArrayList<>();
    files.forEach(
        (name, text) ->
            compare(
                name,
                text,
                findings.stream().filter(found -> found.file().endsWith(name)).toList(),
                complaints));
    assertThat(complaints).as(title).isEmpty();
  }

  void verify(Path folder) throws IOException {
    write(folder);
    Snapshot snapshot = Snapshot.of(new DiskAccess(), Options.of(List.of(folder)));
    List<String> complaints = new ArrayList<>();
    files.forEach(
        (name, text) -> {
          Path path = snapshot.files().canonical(folder.resolve(name));
          if (SourceFile.isYang(path) || snapshot.files().settings().isSettingsFile(path)) {
            compare(
                name,
                text,
                SourceFile.isYang(path)
                    ? ModuleFindings.of(snapshot, path)
                    : SettingsCheck.of(snapshot, path),
                complaints);
          } else if (DataFile.hasDataName(path)) {
            compare(
                name,
                text,
                FileFindings.ofData(
                    new ModuleFindings(snapshot, snapshot.files()::contains, () -> false),
                    path,
                    null,
                    true),
                complaints);
          }
        });
    assertThat(complaints).as(title).isEmpty();
    new FixCheck(this, snapshot, folder).run();
  }

  /** Instance data has no such comments, so there blanks take their place. */
  private static String withoutMarkers(String name, String text) {
    return DataFile.hasDataName(Path.of(name))
        ? Pattern.compile("//!.*")
            .matcher(text)
            .replaceAll(marker -> " ".repeat(marker.group().length()))
        : text;
  }

  private static void compare(
      String name, String text, List<Finding> findings, List<String> complaints) {
    LineIndex index = new LineIndex(text);
    List<Finding> left = new ArrayList<>(findings);
    List<String> lines = text.lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      int mark = lines.get(line).indexOf("//!");
      for (Matcher expected = EXPECTATION.matcher(mark < 0 ? "" : lines.get(line).substring(mark));
          expected.find(); ) {
        int wanted = line;
        Optional<Finding> match =
            left.stream()
                .filter(
                    found ->
                        index.line(found.range().start()) == wanted
                            && found.code().id().equals(expected.group(1)))
                .filter(
                    found ->
                        expected.group(2) == null
                            || found.range().of(text).equals(expected.group(2)))
                .findFirst();
        match.ifPresentOrElse(
            left::remove,
            () -> complaints.add(name + ": missing in: " + lines.get(wanted).strip()));
      }
    }
    for (Finding extra : left) {
      complaints.add(
          "%s: unexpected %s «%s» (%s) in: %s"
              .formatted(
                  name,
                  extra.code().id(),
                  extra.range().of(text),
                  extra.fullMessage(),
                  lines.get(index.line(extra.range().start())).strip()));
    }
  }
}
