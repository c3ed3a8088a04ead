package org.yangpp.server.features.fixes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.edit.Rewording;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.PackedModules;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Fixer;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.workspace.check.FileFindings;
import org.yangpp.server.features.refactor.Action;
import org.yangpp.server.features.refactor.ActionContext;
import org.yangpp.server.features.refactor.ImplementVirtuals;
import org.yangpp.server.features.refactor.Refactorings;

/** The quick fixes and refactorings at a place in a file. */
public final class CodeActions {
  /** A large selection holds more findings than a menu can show fixes for. */
  private static final int MOST_FINDINGS = 20;

  private CodeActions() {}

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
    if (PackedModules.contains(path) || WorkspaceFiles.isView(path)) {
      return List.of();
    }
    List<Finding> findings =
        isWanted.test(Action.Kind.QUICK_FIX)
            ? FileFindings.of(snapshot, path, isCancelled)
            : List.of();
    if (!SourceFile.isYang(path)) {
      return DataFixes.of(snapshot, path, findings, range);
    }
    ActionContext context = new ActionContext(snapshot, snapshot.file(path), isCancelled);
    List<Action> actions = fixes(context, findings, range);

    for (Action action : Refactorings.at(context, range, !isWanted.test(Action.Kind.QUICK_FIX))) {
      if (isWanted.test(action.kind())
          && actions.stream().noneMatch(fix -> fix.title().equals(action.title()))) {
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
        .filter(finding -> finding.range().touches(range))
        .limit(MOST_FINDINGS)
        .toList();
  }

  private static List<Action> fixes(
      ActionContext context, List<Finding> findings, TextRange range) {
    List<Action> fixes = new ArrayList<>();
    List<Action> silences = new ArrayList<>();
    boolean triedVersion = false;
    for (Finding finding : near(findings, range, context.file.source().tree().lines())) {
      List<Action> own = new ArrayList<>();
      if (!UpgradeVersion.answers(finding)) {
        own.addAll(withWorkspace(context, finding));
      } else if (!triedVersion) {
        // It takes a check of the whole module, and one upgrade answers them all.
        own.addAll(UpgradeVersion.fixes(context, finding));
        triedVersion = true;
      }
      own.addAll(
          Action.quickFixes(new Fixer.Request(context.file, finding, findings, false).fixes()));
      for (int i = 0; i < own.size(); i++) {
        addOnce(fixes, own.get(i).answering(finding, i == 0 && own.get(i).refusal() == null));
      }
      Action.quickFixes(IgnoreComment.fixes(context.statementOf(finding), finding))
          .forEach(silence -> addOnce(silences, silence.answering(finding, false)));
    }
    fixes.addAll(silences);
    return fixes;
  }

  /** One import can answer many findings. */
  private static void addOnce(List<Action> actions, Action action) {
    for (Action known : actions) {
      boolean areOffered = known.refusal() == null && action.refusal() == null;
      if (areOffered
          && known.title().equals(action.title())
          && known.edits().equals(action.edits())) {
        return;
      }
    }
    actions.add(action);
  }

  /** The guess, and the fixes that look beyond the module. The others come from the rules. */
  private static List<Action> withWorkspace(ActionContext context, Finding finding) {
    List<Fix> fixes = new ArrayList<>(Rewording.toGuess(context.file, finding));
    List<Action> untried = List.of();
    switch (finding.code()) {
      case UNKNOWN_PREFIX,
          UNKNOWN_TYPE,
          UNKNOWN_GROUPING,
          UNKNOWN_IDENTITY,
          UNKNOWN_FEATURE,
          UNKNOWN_EXTENSION,
          UNKNOWN_CLASS,
          UNKNOWN_STATEMENT,
          XPATH_IDENTITY ->
          new AddImport(context, finding).addTo(fixes);
      case UNKNOWN_CLASSREF -> untried = Action.quickFixes(DeclareClassref.fixes(context, finding));
      case UNBOUND_CLASSREF -> untried = Action.quickFixes(BindClassrefs.fixes(context, finding));
      case UNUSED_CLASSREF -> untried = RemoveClassref.fixes(context, finding);
      case OPEN_VIRTUAL -> {
        return ImplementVirtuals.at(context, context.statementOf(finding));
      }
      default -> {}
    }
    List<Action> actions = new ArrayList<>(Action.quickFixes(fixes));
    untried.forEach(fix -> actions.add(FixTrial.of(context, finding, fix)));
    return actions;
  }
}
