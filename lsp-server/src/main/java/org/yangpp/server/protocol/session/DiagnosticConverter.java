package org.yangpp.server.protocol.session;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;

/** Turns findings into diagnostics, with as much as the client can show. */
public final class DiagnosticConverter {
  private static final String PUSH = "textDocument.publishDiagnostics.";
  private static final String PULL = "textDocument.diagnostic.";

  private DiagnosticConverter() {}

  public static List<Diagnostic> convert(List<Finding> findings, Request request) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Finding finding : findings) {
      diagnostics.add(convert(finding, request));
    }
    return diagnostics;
  }

  public static Diagnostic convert(Finding finding, Request request) {
    Client client = request.client();
    Code code = finding.code();
    Diagnostic diagnostic =
        new Diagnostic(
            request.range(finding.file(), finding.range()),
            finding.fullMessage(),
            severity(finding),
            "yangpp",
            code.id());
    DiagnosticTag tag = code.marksUnused() ? DiagnosticTag.Unnecessary : DiagnosticTag.Deprecated;
    if ((code.marksUnused() || code.marksDeprecated())
        && (client.lists(PUSH + "tagSupport.valueSet", tag.getValue())
            || client.lists(PULL + "tagSupport.valueSet", tag.getValue()))) {
      diagnostic.setTags(List.of(tag));
    }
    if (!finding.related().isEmpty() && supports(client, "relatedInformation")) {
      List<DiagnosticRelatedInformation> places = new ArrayList<>();
      for (Finding.Related related : finding.related()) {
        places.add(
            new DiagnosticRelatedInformation(
                request.location(related.file(), related.range()), related.message()));
      }
      diagnostic.setRelatedInformation(places);
    }
    String page = supports(client, "codeDescriptionSupport") ? RulePages.uri(code) : null;
    if (page != null) {
      diagnostic.setCodeDescription(new DiagnosticCodeDescription(page));
    }
    return diagnostic;
  }

  private static boolean supports(Client client, String capability) {
    return client.supports(PUSH + capability) || client.supports(PULL + capability);
  }

  private static DiagnosticSeverity severity(Finding finding) {
    return switch (finding.severity()) {
      case ERROR -> DiagnosticSeverity.Error;
      case WARNING -> DiagnosticSeverity.Warning;
      case INFO -> DiagnosticSeverity.Information;
      case HINT, OFF -> DiagnosticSeverity.Hint;
    };
  }
}
