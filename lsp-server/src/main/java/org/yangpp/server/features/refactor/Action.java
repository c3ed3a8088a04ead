package org.yangpp.server.features.refactor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.Fix;

/**
 * One quick fix or refactoring.
 *
 * @param finding what it answers, if anything
 * @param refusal why it cannot be done here, if that is plain without working it out
 * @param isCostly whether working it out reads or checks other files
 * @param change works out the edits, and may throw a {@link Refusal}
 */
public record Action(
    String title,
    Kind kind,
    @Nullable Finding finding,
    boolean isPreferred,
    @Nullable String refusal,
    boolean isCostly,
    Supplier<Map<Path, List<Edit>>> change) {

  /** The groups that editors sort actions into. */
  public enum Kind {
    QUICK_FIX("quickfix"),
    REFACTOR("refactor"),
    EXTRACT("refactor.extract"),
    REWRITE("refactor.rewrite"),
    SOURCE("source");

    private final String id;

    Kind(String id) {
      this.id = id;
    }

    public String id() {
      return id;
    }
  }

  public static Action of(String title, Kind kind, Supplier<Map<Path, List<Edit>>> change) {
    return new Action(title, kind, null, false, null, false, change);
  }

  public static List<Action> quickFixes(List<Fix> fixes) {
    return fixes.stream().map(fix -> fix(fix.title(), fix.edits())).toList();
  }

  public static Action fix(String title, Map<Path, List<Edit>> edits) {
    return of(title, Kind.QUICK_FIX, () -> edits);
  }

  public static Action refused(String title, Kind kind, String reason) {
    return new Action(title, kind, null, false, reason, false, Map::of);
  }

  Action costly() {
    return new Action(title, kind, finding, isPreferred, refusal, true, change);
  }

  public Action answering(Finding answered, boolean preferred) {
    return new Action(title, kind, answered, preferred, refusal, isCostly, change);
  }

  /** By file; those of one file do not overlap. */
  public Map<Path, List<Edit>> edits() {
    if (refusal != null) {
      throw new Refusal(refusal);
    }
    return change.get();
  }
}
