package org.yangpp.server.protocol.diagnostics;

import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.yangpp.semantics.findings.Finding;

/**
 * What one file has to show.
 *
 * @param serial of the state that it comes from
 * @param id the same for two reports of a file exactly if their diagnostics are
 */
record FileReport(long serial, List<Finding> findings, List<Diagnostic> diagnostics, String id) {
  /** The id of every report without diagnostics. */
  static final String CLEAN = "clean";
}
