package org.yangpp.semantics.check;

import java.util.List;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.SchemaPath;
import org.yangpp.semantics.schema.StepNames;

/** Finds the module that adds a node which an augment or a deviation names without importing it. */
final class Augmenters {
  private Augmenters() {}

  /** The fault, with a hint if it is of that kind and has none. */
  static Fault explain(Fault fault, Schema schema, CheckContext context) {
    Statement overlay = fault.statement();
    if (fault.code() != Code.UNKNOWN_NODE
        || !Overlays.isOverlay(overlay)
        || fault.hint() != null
        || fault.guess() != null
        || !schema.takeGuess()) {
      return fault;
    }
    NodeId id = ParsedArguments.nodeId(overlay);
    List<SchemaNode> found = SchemaPath.absolute(schema, overlay, id).nodes();
    if (found.isEmpty() || found.size() == id.steps().size()) {
      return fault;
    }
    SchemaNode parent = found.get(found.size() - 1);
    String name = id.steps().get(found.size()).local();
    for (YangModule other :
        context.importers(overlay.file().path(), parent.module().name(), name)) {
      if (overlay.file().prefixOf(other.name()) == null && adds(other, parent, name)) {
        return fault.hint(StepNames.importHint(other.name()));
      }
    }
    return fault;
  }

  private static boolean adds(YangModule module, SchemaNode parent, String name) {
    Schema schema = Schema.withoutDeviations(module);
    for (Statement overlay : Overlays.of(module)) {
      SchemaNode target = schema.target(overlay);
      if (target != null
          && target.path().equals(parent.path())
          && target.child(module.name(), name) != null) {
        return true;
      }
    }
    return false;
  }
}
