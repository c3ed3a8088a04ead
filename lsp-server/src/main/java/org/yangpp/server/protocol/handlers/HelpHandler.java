package org.yangpp.server.protocol.handlers;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.xpath.XPathFunction;
import org.yangpp.server.features.completion.Signature;
import org.yangpp.server.features.hover.HoverText;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;

/** Hover and signature help. */
final class HelpHandler {
  private HelpHandler() {}

  static void register(Registry registry) {
    registry.feature(EditorFeature.HOVER, true, HoverParams.class, HelpHandler::hover);
    registry.feature(
        EditorFeature.SIGNATURE_HELP,
        Map.of("triggerCharacters", List.of("(", ",")),
        SignatureHelpParams.class,
        HelpHandler::signature);
  }

  private static @Nullable Hover hover(HoverParams params, Request request) {
    boolean markdown =
        request.client().lists("textDocument.hover.contentFormat", MarkupKind.MARKDOWN);
    HoverText hover;
    if (DataRequests.isAboutData(params.getTextDocument(), request)) {
      hover =
          DataRequests.navigation(params.getTextDocument(), request)
              .hover(DataRequests.offset(params, request), markdown);
    } else {
      PositionRequest target = PositionRequest.at(params, request);
      hover = HoverText.at(request.snapshot(), target.file(), target.offset(), markdown);
    }
    return hover == null
        ? null
        : new Hover(
            new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, hover.text()),
            request.range(request.path(params.getTextDocument()), hover.range()));
  }

  private static @Nullable SignatureHelp signature(SignatureHelpParams params, Request request) {
    PositionRequest target = PositionRequest.at(params, request);
    Signature call = Signature.at(target.file(), target.offset());
    if (call == null) {
      return null;
    }
    XPathFunction function = call.function();
    List<ParameterInformation> parameters =
        function.parameters().stream().map(ParameterInformation::new).toList();
    String label = function.signature() + ": " + function.result();
    SignatureInformation signature = new SignatureInformation(label, function.help(), parameters);
    return new SignatureHelp(List.of(signature), 0, call.argument());
  }
}
