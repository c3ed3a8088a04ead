package org.yangpp.server.protocol.handlers;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.server.features.views.SchemaPaths;
import org.yangpp.server.features.views.SchemaTree;
import org.yangpp.server.protocol.session.Request;

/** The commands behind an editor's schema tree view. */
final class SchemaCommands {
  /** {@code SchemaNode} of docs/protocol.md. */
  record Node(
      String id,
      String name,
      String kind,
      @Nullable String detail,
      @Nullable String description,
      @Nullable Boolean config,
      @Nullable String schemaPath,
      Location location,
      boolean hasChildren) {}

  private SchemaCommands() {}

  static List<Node> children(CommandCall call) {
    List<String> ids = call.strings("path");
    ModuleFile file = call.moduleOrNull();
    List<Node> nodes = new ArrayList<>();
    for (SchemaTree.Row row :
        file == null ? List.<SchemaTree.Row>of() : new SchemaTree(file).children(ids)) {
      nodes.add(
          new Node(
              row.id(),
              row.name(),
              row.kind(),
              row.detail(),
              row.description(),
              row.config(),
              row.schemaPath(),
              call.locationOf(row.statement()),
              row.hasChildren()));
    }
    return nodes;
  }

  static @Nullable String path(CommandCall call) {
    Position position = call.position();
    ModuleFile file = call.moduleOrNull();
    Request request = call.request();
    return file == null
        ? null
        : SchemaPaths.at(
            request.snapshot(),
            file.path(),
            request.offset(file.path(), position),
            request::checkCancelled);
  }
}
