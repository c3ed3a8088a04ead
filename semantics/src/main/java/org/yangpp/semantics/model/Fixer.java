package org.yangpp.semantics.model;

import java.util.List;
import org.yangpp.semantics.findings.Finding;

/** Works out the fixes of a finding from its module alone. */
public interface Fixer extends Finding.FixData {
  /** The likeliest first; none if this finding cannot be fixed. */
  List<Fix> fixes(Request request);

  /**
   * A finding, in the current text of its file.
   *
   * @param all the findings of that file
   * @param wantsSafe whether only a {@linkplain Fix#isSafe safe} fix will be used
   */
  record Request(ModuleFile file, Finding finding, List<Finding> all, boolean wantsSafe) {
    public Statement statement() {
      return file.statementAt(finding.range().start());
    }

    /** Those that the finding's rule has for it. */
    public List<Fix> fixes() {
      return finding.fixData() instanceof Fixer fixer ? fixer.fixes(this) : List.of();
    }
  }
}
