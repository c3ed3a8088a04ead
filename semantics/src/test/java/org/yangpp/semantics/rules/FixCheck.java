package org.yangpp.semantics.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.edit.Rewording;
import org.yangpp.semantics.edit.SafeFixes;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Fixer;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.workspace.check.FileFindings;

/**
 * Applies each fix that a rule offers in a {@link MarkedCase}. It must remove its finding and add
 * none, and give the text that the case expects, if there is one.
 */
final class FixCheck {
  private static final int MOST_ROUNDS = 20;

  private final MarkedCase marked;
  private final Map<String, Path> paths = new LinkedHashMap<>();
  private final Snapshot before;

  FixCheck(MarkedCase marked, Snapshot snapshot, Path folder) {
    this.marked = marked;
    Snapshot unmarked = snapshot;
    for (Map.Entry<String, String> file : marked.files().entrySet()) {
      Path path = snapshot.files().canonical(folder.resolve(file.getKey()));
      if (SourceFile.isYang(path)) {
        paths.put(file.getKey(), path);
        // A mark is a comment, and --fix removes nothing that has one.
        unmarked = unmarked.withDocument(path, file.getValue().replaceAll(" *//!.*", ""));
      }
    }
    before = unmarked;
  }

  void run() {
    Map<String, Snapshot> byTitle = new LinkedHashMap<>();
    for (Path path : paths.values()) {
      List<Finding> findings = FileFindings.of(before, path, () -> false);
      for (Finding finding : findings) {
        if (finding.fixData() != null) {
          requirePlain(finding.fixData().getClass());
          assertThat(Explanation.of(finding.code()).prose())
              .as("%s.md says what the fix does", finding.code().id())
              .contains("\n\nQuick fix: ");
        }
        for (Fix fix : new Fixer.Request(before.file(path), finding, findings, false).fixes()) {
          byTitle.putIfAbsent(fix.title(), checked(finding, fix, finding.code() == Code.SYNTAX));
        }
        for (Fix fix : Rewording.toGuess(before.file(path), finding)) {
          byTitle.putIfAbsent(fix.title(), checked(finding, fix, true));
        }
      }
    }
    byTitle.put("--fix", afterSafeFixes());
    for (MarkedCase.Fixed fixed : marked.fixed()) {
      assertThat(byTitle.keySet()).as("the fixes of '%s'", marked.title()).contains(fixed.title());
      assertThat(byTitle.get(fixed.title()).source(paths.get(fixed.file())).text())
          .as("'%s' after '%s'", marked.title(), fixed.title())
          .isEqualTo(fixed.text());
    }
  }

  /** A mended name or syntax error may uncover a finding of another code, which it had hidden. */
  private Snapshot checked(Finding finding, Fix fix, boolean mayUncover) {

    Snapshot after = before;
    for (Map.Entry<Path, List<Edit>> file : fix.edits().entrySet()) {
      String text = Edit.applyAll(before.source(file.getKey()).text(), file.getValue());
      after = after.withDocument(file.getKey(), text);
    }
    List<Code> allowed = codes(before);
    allowed.remove(finding.code());
    List<Code> added = codes(after);
    allowed.forEach(added::remove);
    added.removeIf(code -> mayUncover && code != finding.code());
    assertThat(added).as("what '%s' leaves or adds in '%s'", fix.title(), marked.title()).isEmpty();
    return after;
  }

  private Snapshot afterSafeFixes() {
    Snapshot now = before;
    for (Path path : paths.values()) {
      SafeFixes safe = SafeFixes.of(now.file(path), FileFindings.of(now, path, () -> false));
      for (int round = 0; safe.count() > 0; round++) {
        assertThat(round).as("the rounds of --fix in '%s'", marked.title()).isLessThan(MOST_ROUNDS);
        now = now.withDocument(path, Edit.applyAll(now.source(path).text(), safe.edits()));
        safe = SafeFixes.of(now.file(path), FileFindings.of(now, path, () -> false));
      }
    }
    return now;
  }

  private List<Code> codes(Snapshot snapshot) {
    List<Code> codes = new ArrayList<>();
    paths
        .values()
        .forEach(
            path ->
                FileFindings.of(snapshot, path, () -> false)
                    .forEach(each -> codes.add(each.code())));
    return codes;
  }

  /** See {@link Finding.FixData}. */
  private static void requirePlain(Type type) {
    if (type instanceof ParameterizedType collection) {
      Stream.of(collection.getActualTypeArguments()).forEach(FixCheck::requirePlain);
    } else if (type instanceof Class<?> plain && plain.isRecord()) {
      Stream.of(plain.getRecordComponents())
          .map(RecordComponent::getGenericType)
          .forEach(FixCheck::requirePlain);
    } else if (type instanceof Class<?> other && !other.isEnum() && other != String.class) {
      assertThat(other.getDeclaredFields())
          .as("a fixer is a static method or a record of plain values, and %s holds more", other)
          .allMatch(field -> Modifier.isStatic(field.getModifiers()));
    }
  }
}
