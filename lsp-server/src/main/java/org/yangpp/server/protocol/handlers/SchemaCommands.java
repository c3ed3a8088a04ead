package org.yangpp.server.protocol.handlers;

import com.google.gson.JsonElement;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.server.features.views.SchemaPaths;
import org.yangpp.server.features.views.SchemaTree;
import org.yangpp.server.protocol.session.Request;

/** The commands behind an editor's schema tree view. */
final class SchemaCommands {
  private SchemaCommands() {}

  static JsonElement children(CommandCall call) {
    List<String> ids = call.strings("path");
    ModuleFile file = call.moduleOrNull();
    return call.toJson(file == null ? List.of() : new SchemaTree(file).children(ids));
  }

  static @Nullable String path(CommandCall call) {
    Position position = call.position();
    ModuleFile file = call.moduleOrNull();
    Request request = call.request();
    if (file == null) {
      return null;
    }
    int offset = request.offset(file.path(), position);
    return SchemaPaths.at(request.snapshot(), file.path(), offset, request::checkCancelled);
  }
}
