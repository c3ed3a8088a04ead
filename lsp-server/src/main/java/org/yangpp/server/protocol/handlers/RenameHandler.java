package org.yangpp.server.protocol.handlers;

import java.util.Map;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.references.Reference;
import org.yangpp.server.features.refactor.Refusal;
import org.yangpp.server.features.rename.Rename;
import org.yangpp.server.protocol.rpc.ResponseErrors;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;
import org.yangpp.server.protocol.session.WorkspaceEdits;

/** Rename. A refusal is an error whose message the editor shows. */
final class RenameHandler {
  private RenameHandler() {}

  static void register(Registry registry) {
    boolean prepares = registry.client().supports("textDocument.rename.prepareSupport");
    Object options = prepares ? Map.of("prepareProvider", true) : true;
    registry.request(
        "textDocument/prepareRename",
        EditorFeature.RENAME,
        PrepareRenameParams.class,
        RenameHandler::prepare);
    registry.feature(EditorFeature.RENAME, options, RenameParams.class, RenameHandler::rename);
  }

  private static @Nullable PrepareRenameResult prepare(PrepareRenameParams params, Request asked) {
    Request request = asked.onDisk();
    PositionRequest target = PositionRequest.at(params, request);
    try {
      Reference name = Rename.prepare(request.snapshot(), target.file(), target.offset());
      return name == null ? null : new PrepareRenameResult(target.range(name.range()), name.name());
    } catch (Refusal refusal) {
      throw ResponseErrors.refused(String.valueOf(refusal.getMessage()));
    }
  }

  private static WorkspaceEdit rename(RenameParams params, Request asked) {
    Request request = asked.onDisk();
    PositionRequest target = PositionRequest.at(params, request);
    try {
      String name = params.getNewName();
      Rename rename =
          Rename.of(
              request.snapshot(), target.file(), target.offset(), name, request::checkCancelled);
      Rename.Move move = rename.move();
      return WorkspaceEdits.of(
          request, rename.edits(), move == null ? Map.of() : Map.of(move.from(), move.to()));
    } catch (Refusal refusal) {
      throw ResponseErrors.refused(String.valueOf(refusal.getMessage()));
    }
  }
}
