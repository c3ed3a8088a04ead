package org.yangpp.server.features.actions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.workspace.BundledModules;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.features.FileFindings;

/** The quick fixes and refactorings at a place in a file. */
public final class Actions {
  /** A large selection holds more findings than a menu can show fixes for. */
  private static final int MOST_FINDINGS = 20;

  private Actions() {}

  /**
   * The fixes, the likeliest first, then the refactorings. None is worked out further than its
   * title needs.
   *
   * @param isWanted the kinds to look for
   */
  public static List<Action> at(
      Snapshot snapshot,
      Path path,
      TextRange range,
      Predicate<Action.Kind> isWanted,
      BooleanSupplier isCancelled) {
    if (BundledModules.contains(path)) {
      return List.of();
    }
    List<Finding> findings =
        isWanted.test(Action.Kind.QUICK_FIX)
            ? FileFindings.of(snapshot, path, isCancelled)
            : List.of();
    if (!SourceFile.isYang(path)) {
      return DataFixes.of(snapshot, path, findings, range);
    }
    Scene scene = new Scene(snapshot, snapshot.file(path), isCancelled);
    List<Action> actions = fixes(scene, near(findings, range, scene.file.source().tree().lines()));
    Set<String> titles = new HashSet<>();
    actions.forEach(action -> titles.add(action.title()));
    for (Action action : refactorings(scene, range, !isWanted.test(Action.Kind.QUICK_FIX))) {
      if (isWanted.test(action.kind()) && titles.add(action.title())) {
        actions.add(action);
      }
    }
    return actions;
  }

  /** Those that the range touches, or else those on its line. */
  static List<Finding> near(List<Finding> findings, TextRange range, LineIndex lines) {
    List<Finding> touched = touching(findings, range);
    int line = lines.line(range.start());
    return touched.isEmpty()
        ? touching(findings, new TextRange(lines.lineStart(line), lines.lineEnd(line)))
        : touched;
  }

  private static List<Finding> touching(List<Finding> findings, TextRange range) {
    return findings.stream()
        .filter(
            finding ->
                finding.range().start() <= range.end() && range.start() <= finding.range().end())
        .limit(MOST_FINDINGS)
        .toList();
  }

  private static List<Action> fixes(Scene scene, List<Finding> findings) {
    List<Action> fixes = new ArrayList<>();
    List<Action> silences = new ArrayList<>();
    boolean triedVersion = false;
    for (Finding finding : findings) {
      boolean needsVersion =
          finding.code() == Code.WRONG_YANG_VERSION
              || finding.code() == Code.DEREF_VERSION
              || finding.code() == Code.CHOICE_IN_CHOICE;
      List<Action> own =
          !needsVersion
              ? fixesOf(scene, finding)
              : triedVersion ? List.of() : UpgradeVersion.fixes(scene, finding);
      triedVersion |= needsVersion;
      for (int i = 0; i < own.size(); i++) {
        addOnce(fixes, own.get(i).answering(finding, i == 0 && own.get(i).refusal() == null));
      }
      Silence.fixes(scene, finding)
          .forEach(silence -> addOnce(silences, silence.answering(finding, false)));
    }
    fixes.addAll(silences);
    return fixes;
  }

  /** One import can answer many findings. */
  private static void addOnce(List<Action> actions, Action action) {
    if (action.refusal() != null
        || actions.stream()
            .noneMatch(
                known ->
                    known.title().equals(action.title())
                        && known.refusal() == null
                        && known.edits().equals(action.edits()))) {
      actions.add(action);
    }
  }

  private static List<Action> fixesOf(Scene scene, Finding finding) {
    return switch (finding.code()) {
      case UNKNOWN_PREFIX,
          UNKNOWN_TYPE,
          UNKNOWN_GROUPING,
          UNKNOWN_IDENTITY,
          UNKNOWN_FEATURE,
          UNKNOWN_EXTENSION,
          UNKNOWN_CLASS,
          UNKNOWN_STATEMENT,
          XPATH_IDENTITY ->
          new AddImport(scene, finding).fixes();
      case UNUSED_IMPORT, UNUSED_DEFINITION -> RemoveUnused.fixes(scene, finding);
      case UNUSED_CLASSREF -> RemoveClassref.fixes(scene, finding);
      case OPEN_VIRTUAL -> ImplementVirtuals.in(scene, scene.statementOf(finding).parent());
      case VIRTUAL_CLASS_USED -> CreateSubclass.forUse(scene, scene.statementOf(finding));
      case UNKNOWN_CLASSREF ->
          Stream.concat(
                  DidYouMean.inModule(scene, finding).stream(),
                  DeclareClassref.fixes(scene, finding).stream())
              .toList();
      case UNBOUND_CLASSREF -> BindClassrefs.fixes(scene, finding);
      case DEPRECATED_CLASS -> ReplaceClass.fixes(scene, finding);
      case MISSING_REVISION -> AddRevision.in(scene, Action.Kind.QUICK_FIX);
      case TEMPLATE_DEFAULT -> MoveToTemplate.fixes(scene, finding);
      case SYNTAX -> InsertSemicolon.fixes(scene, finding);
      default -> DidYouMean.inModule(scene, finding);
    };
  }

  private static List<Action> refactorings(Scene scene, TextRange range, boolean isAskedFor) {
    List<Action> actions = new ArrayList<>();
    Statement head = scene.headAt(range);
    if (head != null) {
      actions.addAll(ImplementVirtuals.in(scene, head));
      actions.addAll(CreateSubclass.at(scene, head));
      actions.addAll(GroupingToClass.at(scene, head));
    }
    actions.addAll(ExtractGrouping.at(scene, range));
    if (isAskedFor
        || (head != null && (head == scene.file.header() || head.is(Keyword.REVISION)))) {
      actions.addAll(AddRevision.in(scene, Action.Kind.SOURCE));
    }
    return actions;
  }
}
