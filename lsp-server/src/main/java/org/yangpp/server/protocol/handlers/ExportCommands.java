package org.yangpp.server.protocol.handlers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;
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
  /** {@code ClassDiagram} of docs/protocol.md. */
  record Diagram(List<Box> classes, List<Relation> relations) {}

  record Box(
      String id,
      String name,
      String module,
      @Nullable String description,
      boolean virtual,
      boolean deprecated,
      Location location,
      List<Member> members) {}

  record Member(
      String name, String kind, @Nullable String detail, boolean virtual, Location location) {}

  record Relation(String kind, String from, String to, @Nullable String label) {}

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
    // No import leads to the modules of the class map.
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
        throw ResponseErrors.refused(
            "A module with errors has no translation. "
                + finding.file().getFileName()
                + ":"
                + line
                + ": "
                + finding.fullMessage());
      }
    }
  }

  static String mermaid(CommandCall call) {
    return diagram(call).toMermaid();
  }

  static Diagram classDiagram(CommandCall call) {
    ClassDiagram diagram = diagram(call);
    return new Diagram(
        diagram.classes().stream().map(box -> box(box, call)).toList(),
        diagram.relations().stream()
            .map(each -> new Relation(each.kind().toString(), each.from(), each.to(), each.label()))
            .toList());
  }

  private static ClassDiagram diagram(CommandCall call) {
    return call.hasUri()
        ? ClassDiagram.of(List.of(call.module().module()))
        : Previews.workspaceDiagram(call.request().snapshot(), call.request()::isCancelled);
  }

  private static Box box(ClassDiagram.Box box, CommandCall call) {
    List<Member> members = new ArrayList<>();
    for (ClassDiagram.Member member : box.members()) {
      members.add(
          new Member(
              member.name(),
              member.kind(),
              member.detail(),
              member.virtual(),
              call.locationOf(member.statement())));
    }
    return new Box(
        box.id(),
        box.name(),
        box.module(),
        box.description(),
        box.virtual(),
        box.deprecated(),
        call.locationOf(box.statement()),
        members);
  }
}
