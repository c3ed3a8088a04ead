package org.yangpp.semantics.xpath;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.ValueScope;

/**
 * Follows one instance-identifier through the schema (RFC 7950, 9.13; RFC 7951, 6.11), for defaults
 * and for data alike.
 */
public final class InstanceIdentifier {
  /** The nodes that the path may name. */
  public interface Tree {
    /** The child of {@code parent}, or a top-level node if that is null. */
    @Nullable SchemaNode child(@Nullable SchemaNode parent, YangModule module, String name);
  }

  /**
   * One node on the way.
   *
   * @param keys the text for each key of a list, or for a leaf-list itself, in the schema's order
   * @param position from 1, for an entry that is picked by its position; else 0
   */
  public record Stop(SchemaNode node, Map<SchemaNode, String> keys, int position) {}

  /** Is told the parts of a path. */
  public interface Visitor {
    /** The name of a step or of a key. */
    void name(Name name, SchemaNode node);

    void keyValue(SchemaNode key, Expr.Literal value);
  }

  /** The ways in which a path can fail. */
  public enum Flaw {
    NO_QUALIFIER,
    UNKNOWN_QUALIFIER,
    NO_SUCH_NODE,
    /** The predicates pick no single entry of the node, or it has no entries to pick from. */
    WRONG_PREDICATES
  }

  /**
   * Where the path fails.
   *
   * @param name that of the step, or of a key in one of its predicates
   * @param node the last node that was found, if any was
   */
  public record Failure(Flaw flaw, Expr.Step step, Name name, @Nullable SchemaNode node) {}

  private final Tree tree;
  private final ValueScope scope;
  private final boolean acceptsBareNames;
  private final List<Stop> stops = new ArrayList<>();
  private boolean needsKeys = true;
  private @Nullable Failure failure;

  /** A bare name, where that is accepted, is in the module of the node above it. */
  public InstanceIdentifier(Tree tree, ValueScope scope, boolean acceptsBareNames) {
    this.tree = tree;
    this.scope = scope;
    this.acceptsBareNames = acceptsBareNames;
  }

  /** Lets a step without predicates stand for all the entries of a list or leaf-list. */
  public InstanceIdentifier withOptionalKeys() {
    needsKeys = false;
    return this;
  }

  /** The nodes that were found, from the top down. */
  public List<Stop> stops() {
    return stops;
  }

  public @Nullable Failure failure() {
    return failure;
  }

  /** Follows a text whose form is right: an absolute path of names. */
  public InstanceIdentifier follow(String text) {
    SchemaNode at = null;
    if (XPath.parse(text).expr() instanceof Expr.Location path) {
      for (Expr.Step step : path.steps()) {
        Name name = step.name();
        if (name != null && failure == null) {
          at = child(at, step, name);
          if (at != null) {
            pick(at, step, name);
          }
        }
      }
    }
    return this;
  }

  /** Visits an absolute path as far as it leads, whether or not it picks single entries. */
  public void visit(String text, Visitor visitor) {
    SchemaNode at = null;
    if (text.stripLeading().startsWith("/")
        && XPath.parse(text).expr() instanceof Expr.Location path) {
      for (Expr.Step step : path.steps()) {
        Name name = step.name();
        at = name == null ? null : child(at, step, name);
        if (name == null || at == null) {
          return;
        }
        visitor.name(name, at);
        visitKeys(at, step, visitor);
      }
    }
  }

  /** Visits the predicates of a step that leads to {@code node}. */
  public void visitKeys(SchemaNode node, Expr.Step step, Visitor visitor) {
    for (Expr predicate : step.predicates()) {
      if (predicate instanceof Expr.Binary test && test.left() instanceof Expr.Location left) {
        SchemaNode key = key(node, step, left);
        Name name = key == null ? null : left.steps().get(0).name();
        if (key != null && name != null) {
          visitor.name(name, key);
        }
        if (key != null && test.right() instanceof Expr.Literal value) {
          visitor.keyValue(key, value);
        }
      }
    }
  }

  /** Reads the predicates with which {@code step} picks an entry of {@code node}. */
  public InstanceIdentifier pick(SchemaNode node, Expr.Step step, Name name) {
    List<Expr> predicates = step.predicates();
    if (predicates.isEmpty() && !needsKeys) {
      stops.add(new Stop(node, Map.of(), 0));
      return this;
    }
    boolean isLeafList = node.is(NodeKind.LEAF_LIST);
    List<SchemaNode> keys = isLeafList ? List.of(node) : Nodes.keys(node);
    boolean isKeyless = node.is(NodeKind.LIST) && keys.isEmpty();
    // Entries of state may repeat, so a position can stand for one. In a module, keys come first.
    boolean isState = !keys.isEmpty() && node.role() != SchemaNode.Role.CONFIG;
    if ((isKeyless || (isState && (isLeafList || !scope.isInModule())))
        && predicates.size() == 1
        && predicates.get(0) instanceof Expr.Numeral number
        && number.value() >= 1
        && number.value() == Math.rint(number.value())) {
      stops.add(new Stop(node, Map.of(), (int) number.value()));
      return this;
    }
    Map<SchemaNode, String> given = new LinkedHashMap<>();
    keys.forEach(key -> given.put(key, ""));
    List<SchemaNode> tested = new ArrayList<>();
    for (Expr predicate : predicates) {
      if (predicate instanceof Expr.Binary test && test.operator() == Expr.Operator.EQUAL) {
        SchemaNode key = key(node, step, test.left());
        String text = textOf(test.right());
        if (key != null && text != null && given.replace(key, text) != null) {
          tested.add(key);
        }
      }
    }
    if (!isKeyless && predicates.size() == keys.size() && tested.containsAll(keys)) {
      stops.add(new Stop(node, given, 0));
    } else if (failure == null) {
      failure = new Failure(Flaw.WRONG_PREDICATES, step, name, node);
    }
    return this;
  }

  private @Nullable SchemaNode key(SchemaNode node, Expr.Step step, Expr left) {
    if (!(left instanceof Expr.Location path) || path.from() != null || path.steps().size() != 1) {
      return null;
    }
    Name name = path.steps().get(0).name();
    if (path.steps().get(0).axis() == Expr.Axis.SELF) {
      return node;
    }
    return name == null ? null : child(node, step, name);
  }

  private static @Nullable String textOf(Expr value) {
    if (value instanceof Expr.Numeral number) {
      return BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString();
    }
    return value instanceof Expr.Literal literal ? literal.value() : null;
  }

  private @Nullable SchemaNode child(@Nullable SchemaNode parent, Expr.Step step, Name name) {
    YangModule above = parent != null && acceptsBareNames ? parent.module() : null;
    YangModule module = name.prefix() == null ? above : scope.moduleOf(name.prefix());
    SchemaNode child = module == null ? null : tree.child(parent, module, name.local());
    if (child == null) {
      Flaw unqualified = name.prefix() == null ? Flaw.NO_QUALIFIER : Flaw.UNKNOWN_QUALIFIER;
      failure = new Failure(module == null ? unqualified : Flaw.NO_SUCH_NODE, step, name, parent);
    }
    return child;
  }
}
