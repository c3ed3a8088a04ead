package org.yangpp.server.protocol.handlers;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.export.diagram.ClassDiagram;
import org.yangpp.semantics.export.translate.Translation;
import org.yangpp.semantics.export.tree.TreePrinter;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.ClassMapping;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.server.features.views.Previews;
import org.yangpp.server.protocol.rpc.ResponseErrors;
import org.yangpp.server.protocol.session.Request;

/** The commands behind an editor's previews and its class diagram. */
final class ExportCommands {
  private ExportCommands() {}

  static String tree(CommandCall call) {
    return TreePrinter.print(call.module());
  }

  static String translate(CommandCall call) {
    ModuleFile file = call.module();
    Request request = call.request();
    requireNoErrors(
        new ModuleFindings(request.snapshot(), file.path()::equals, request::isCancelled)
            .of(file.path()),
        request);
    // The modules that the class map names are not imported, so they are checked apart.
    Map<YangModule, TextRange> mapped = new LinkedHashMap<>();
    for (ClassMapping entry : file.module().settings().classMap()) {
      YangModule implementer = file.module().implementer(entry.implementedModule());
      if (implementer != null) {
        mapped.put(implementer, file.header().valueRange());
      }
    }
    requireNoErrors(
        new ModuleFindings(request.snapshot(), file.path()::equals, request::isCancelled)
            .brokenModules(file.path(), mapped),
        request);
    Translation translation = Translation.of(List.of(file.module()));
    requireNoErrors(translation.findings(), request);
    return requireNonNull(translation.texts().get(file));
  }

  private static void requireNoErrors(List<Finding> findings, Request request) {
    for (Finding finding : findings) {
      if (finding.isError()) {
        int line = request.position(finding.file(), finding.range().start()).getLine() + 1;
        String place = finding.file().getFileName() + ":" + line;
        throw ResponseErrors.refused(
            "A module with errors has no translation. " + place + ": " + finding.fullMessage());
      }
    }
  }

  static String mermaid(CommandCall call) {
    return diagram(call).toMermaid();
  }

  static JsonElement classDiagram(CommandCall call) {
    return call.toJson(diagram(call));
  }

  private static ClassDiagram diagram(CommandCall call) {
    return call.hasUri()
        ? ClassDiagram.of(List.of(call.module().module()))
        : Previews.workspaceDiagram(call.request().snapshot(), call.request()::isCancelled);
  }
}
