package org.yangpp.semantics.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Fixer;
import org.yangpp.semantics.model.ModuleFile;

/**
 * One round of {@code --fix} in one file. The next check finds what it had to leave.
 *
 * @param count the findings that the edits answer
 */
public record SafeFixes(List<Edit> edits, int count) {
  public static SafeFixes of(ModuleFile file, List<Finding> findings) {
    boolean isSound = file.source().tree().errors().isEmpty();
    List<Edit> edits = new ArrayList<>();
    int count = 0;
    for (Finding finding : findings) {
      if (isSound || finding.code() == Code.SYNTAX) {
        List<Edit> own = safeEdits(new Fixer.Request(file, finding, findings, true));
        if (own.isEmpty() && !isSound) {
          // Past a worse error, what looks like a statement may be none.
          return new SafeFixes(List.of(), 0);
        }
        boolean areApart = own.stream().allMatch(edit -> isApart(edit, edits));
        if (!own.isEmpty() && areApart && keepsComments(file, own)) {
          edits.addAll(own);
          count++;
        }
      }
    }
    return new SafeFixes(edits, count);
  }

  private static List<Edit> safeEdits(Fixer.Request request) {
    for (Fix fix : request.fixes()) {
      if (fix.isSafe() && fix.edits().size() == 1) {
        return fix.edits().getOrDefault(request.file().path(), List.of());
      }
    }
    return List.of();
  }

  private static boolean keepsComments(ModuleFile file, List<Edit> edits) {
    String written = edits.stream().map(Edit::replacement).collect(Collectors.joining());
    return file.source().tree().comments().stream()
        .filter(comment -> edits.stream().anyMatch(edit -> edit.range().encloses(comment)))
        .allMatch(comment -> written.contains(comment.of(file.text())));
  }

  private static boolean isApart(Edit edit, List<Edit> others) {
    return others.stream().noneMatch(other -> other.range().touches(edit.range()));
  }
}
