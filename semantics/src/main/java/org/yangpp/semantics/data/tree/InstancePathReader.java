package org.yangpp.semantics.data.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.xpath.InstanceIdentifier;

/** Takes an {@link InstanceIdentifier} into data: reads its key values, and words its failures. */
final class InstancePathReader {
  private final DataSchema schema;
  private final ValueScope scope;
  private @Nullable String problem;

  InstancePathReader(DataSchema schema, ValueScope scope) {
    this.schema = schema;
    this.scope = scope;
  }

  /** Why the path is wrong, worded to follow it. */
  @Nullable String problem() {
    return problem;
  }

  /** Null if the path is wrong, or leads into content that the schema does not describe. */
  @Nullable InstancePath read(String text) {
    return inData(
        new InstanceIdentifier(schema::child, scope, scope instanceof NameScope).follow(text));
  }

  /** Reads the predicates alone that pick an entry. Clients often leave their keys unqualified. */
  @Nullable InstancePath readKeys(NodeSpec list, String text) {
    if (text.stripLeading().startsWith("[")
        && XPath.parse("entry" + text).expr() instanceof Expr.Location path
        && path.steps().size() == 1) {
      return inData(
          new InstanceIdentifier(schema::child, scope, true)
              .pick(list.node(), path.steps().get(0), Name.of("entry")));
    }
    problem = wrongPredicates(list);
    return null;
  }

  private NodeSpec specOf(@Nullable SchemaNode node) {
    return node == null ? schema.root() : requireNonNull(schema.specOf(node));
  }

  private @Nullable InstancePath inData(InstanceIdentifier path) {
    List<InstancePath.Step> steps = new ArrayList<>();
    for (InstanceIdentifier.Stop stop : path.stops()) {
      List<LeafValue> values = new ArrayList<>();
      stop.keys().forEach((key, text) -> values.add(keyValue(specOf(key), text)));
      steps.add(new InstancePath.Step(specOf(stop.node()), values, stop.position()));
    }
    InstanceIdentifier.Failure failure = path.failure();
    if (problem == null && failure != null) {
      problem = worded(failure);
    }
    return problem == null && failure == null ? new InstancePath(steps) : null;
  }

  private LeafValue keyValue(NodeSpec key, String text) {
    LeafValue value =
        key.type().read(text, scope instanceof NameScope ? NameScope.of(key) : scope, null);
    if (problem == null && !value.isValid()) {
      problem = "gives " + key + " the value '" + text + "', which " + value.value().problem();
    }
    return value;
  }

  private @Nullable String worded(InstanceIdentifier.Failure failure) {
    NodeSpec spec = specOf(failure.node());
    Name name = failure.name();
    boolean leavesSchema =
        (spec.isOpaque() || spec.mountPoint() != null) && name.equals(failure.step().name());
    return switch (failure.flaw()) {
      case WRONG_PREDICATES -> wrongPredicates(spec);
      case NO_QUALIFIER -> leavesSchema ? null : "needs a qualifier on '" + name + "'";
      case UNKNOWN_QUALIFIER ->
          leavesSchema
              ? null
              : "has the qualifier '" + name.prefix() + "', which stands for no module";
      case NO_SUCH_NODE ->
          leavesSchema ? null : "names '" + name + "', which is no node of " + spec;
    };
  }

  private static String wrongPredicates(NodeSpec spec) {
    if (!spec.isRepeated()) {
      return "has a predicate on " + spec + ", which has no entries";
    }
    String ofList = spec.keys().isEmpty() ? "its position" : "each of its keys";
    return "must pick one entry of "
        + spec
        + ", by "
        + (spec.kind() == NodeKind.LIST ? ofList : "its value");
  }
}
