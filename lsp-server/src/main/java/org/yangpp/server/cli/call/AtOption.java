package org.yangpp.server.cli.call;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.xpath.InstanceIdentifier;

/**
 * The value of {@code --at}: a data path as in RFC 7951, whose keys are optional.
 *
 * @param stops the nodes from the top down, each with the keys that were given for it
 */
public record AtOption(List<InstanceIdentifier.Stop> stops) {
  private static final String FORM = "write it as /module:node/child";

  private record ModuleNames(Schema schema) implements ValueScope {
    @Override
    public @Nullable YangModule moduleOf(@Nullable String qualifier) {
      return qualifier == null ? null : schema.module(qualifier);
    }

    @Override
    public boolean isInModule() {
      return false;
    }
  }

  /** Follows the path in a schema, or ends the run with what is wrong with it. */
  public static AtOption read(String typed, Schema schema) {
    XPath parsed = XPath.parse(typed);
    if (parsed.error() != null
        || !(parsed.expr() instanceof Expr.Location location)
        || !(location.from() instanceof Expr.Root)
        || location.steps().isEmpty()
        || !location.steps().stream().allMatch(AtOption::namesChild)) {
      throw new BadCall("--at: '" + typed + "' is no data path; " + FORM);
    }
    InstanceIdentifier.Tree tree =
        (parent, module, name) -> child(parent != null ? parent : schema.top(module), module, name);
    InstanceIdentifier path =
        new InstanceIdentifier(tree, new ModuleNames(schema), true)
            .withOptionalKeys()
            .follow(typed);
    InstanceIdentifier.Failure failure = path.failure();
    if (failure != null) {
      throw explain(failure, schema);
    }
    return new AtOption(path.stops());
  }

  /** The node at the end of the path. */
  public SchemaNode node() {
    return stops.get(stops.size() - 1).node();
  }

  private static boolean namesChild(Expr.Step step) {
    return step.axis() == Expr.Axis.CHILD && step.test() == Expr.Test.NAME;
  }

  /** Structures, choices and cases are no data, but a tree shows them, so they may be named. */
  private static @Nullable SchemaNode child(SchemaNode parent, YangModule module, String name) {
    SchemaNode child = parent.dataChild(module.name(), name);
    return child != null ? child : parent.child(module.name(), name);
  }

  private static BadCall explain(InstanceIdentifier.Failure failure, Schema schema) {
    Name name = failure.name();
    SchemaNode parent = failure.node();
    if (failure.flaw() == InstanceIdentifier.Flaw.WRONG_PREDICATES) {
      List<String> keys =
          Nodes.keys(requireNonNull(parent)).stream().map(SchemaNode::name).toList();
      String advice =
          keys.isEmpty() ? "leave them out" : "give " + String.join(" and ", keys) + ", or none";
      return new BadCall("--at: the keys pick no entry of " + parent + "; " + advice);
    }
    List<String> choices = new ArrayList<>();
    for (SchemaNode holder :
        parent != null ? List.of(parent) : schema.modules().stream().map(schema::top).toList()) {
      for (SchemaNode child : holder.dataChildren()) {
        boolean isBare = parent != null && child.module() == parent.module();
        String step = isBare ? child.name() : child.module().name() + ":" + child.name();
        if (child.name().equals(name.local())) {
          return new BadCall(problem(failure) + "; did you mean '" + step + "'?");
        }
        choices.add(step);
      }
    }
    String advice =
        switch (failure.flaw()) {
          case NO_QUALIFIER -> FORM;
          case UNKNOWN_QUALIFIER -> "use a module's name, not its prefix, and name its file too";
          default -> "--tree shows the nodes";
        };
    return BadCall.guessing(problem(failure), name.toString(), choices, advice);
  }

  private static String problem(InstanceIdentifier.Failure failure) {
    Name name = failure.name();
    Object holder = failure.node() != null ? failure.node() : "module '" + name.prefix() + "'";
    return "--at: "
        + switch (failure.flaw()) {
          case NO_QUALIFIER -> "the first step, '" + name + "', needs its module's name";
          case UNKNOWN_QUALIFIER ->
              "'" + name.prefix() + "' is none of these modules or their imports";
          default -> holder + " has no node '" + name + "'";
        };
  }
}
