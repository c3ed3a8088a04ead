package org.yangpp.semantics.schema;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;

/** Follows a {@code map-path}, on whose last step the brackets are optional. */
public final class MapPaths {
  private MapPaths() {}

  public static SchemaPath follow(Statement mapPath, SchemaNode root) {
    return follow(mapPath, ParsedArguments.nodeId(mapPath), root);
  }

  public static SchemaPath follow(Statement mapPath, NodeId id, SchemaNode root) {
    List<Name> steps = new ArrayList<>();
    for (Name step : id.steps()) {
      steps.add(
          new Name(step.prefix(), Name.withoutBrackets(step.local()), step.start(), step.end()));
    }
    return SchemaPath.inClass(mapPath, new NodeId(id.absolute(), steps, id.error()), root);
  }
}
