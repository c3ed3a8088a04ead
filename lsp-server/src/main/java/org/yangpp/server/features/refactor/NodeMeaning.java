package org.yangpp.server.features.refactor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.SchemaPath;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Value;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.types.Values;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.ClassPaths;
import org.yangpp.semantics.xpath.Leafrefs;
import org.yangpp.semantics.xpath.PathBinder;
import org.yangpp.semantics.xpath.PathSource;
import org.yangpp.semantics.xpath.XPathFunction;

/** All that the names in one node's statements are bound to, in terms that hold no name. */
final class NodeMeaning implements PathBinder.Listener {
  /**
   * One thing that a statement means.
   *
   * @param target equal before and after a change that keeps the meaning
   * @param node the node that it is, if it is one
   */
  record Binding(Statement statement, String target, @Nullable SchemaNode node) {}

  private final TreeShape shape;
  private final SchemaNode node;
  private final List<Binding> bindings = new ArrayList<>();
  private Statement statement;

  private NodeMeaning(TreeShape shape, SchemaNode node) {
    this.shape = shape;
    this.node = node;
    statement = node.statement();
  }

  static List<Binding> of(TreeShape shape, SchemaNode node) {
    NodeMeaning meaning = new NodeMeaning(shape, node);
    meaning.add(node.kind() + " " + node.role() + " " + node.isRemoved() + " " + node.isVirtual());
    meaning.add(shape.placeOf(node.realizes()));
    if (!node.isRemoved()) {
      meaning.addStructure();
      meaning.addValues();
      shape.conditions(node, Keyword.WHEN).forEach(meaning::addExpression);
      node.properties(Keyword.MUST).forEach(meaning::addExpression);
    }
    return meaning.bindings;
  }

  private void add(String target) {
    bindings.add(new Binding(statement, target, null));
  }

  private void addNode(@Nullable SchemaNode target) {
    bindings.add(new Binding(statement, shape.placeOf(target), target));
  }

  private void addNodes(@Nullable List<SchemaNode> targets) {
    if (targets == null) {
      addNode(null);
    } else {
      targets.forEach(this::addNode);
    }
  }

  private void addStructure() {
    add("enabled " + node.schema().features().allow(shape.conditions(node, Keyword.IF_FEATURE)));
    ClassInstance instance = node.instance();
    if (instance != null && instance.mapping() != null) {
      add("entry " + node.schema().settings().classMap().indexOf(instance.mapping()));
    }
    for (Statement amendment : node.amendments()) {
      statement = amendment;
      add(TreeShape.placeOf(amendment));
    }
    for (Statement key : node.properties(Keyword.KEY)) {
      statement = key;
      addNodes(Nodes.keys(node));
    }
    for (Statement unique : node.properties(Keyword.UNIQUE)) {
      statement = unique;
      for (NodeId id : ParsedArguments.nodeIds(unique)) {
        addNode(SchemaPath.inList(unique, id, node).target());
      }
    }
    Statement chosen = node.is(NodeKind.CHOICE) ? node.property(Keyword.DEFAULT) : null;
    if (chosen != null) {
      statement = chosen;
      addNode(Nodes.defaultCase(node));
    }
  }

  private void addValues() {
    YangType type = node.type();
    if (type == null) {
      return;
    }
    for (YangType alternative : type.alternatives()) {
      statement = type.statement();
      // A local typedef may move with its scope, and to hide another is an error.
      Statement typedef = alternative.typedef();
      boolean isLocal = typedef != null && !typedef.isTopLevel();
      add(alternative.builtin() + " " + (isLocal ? "local" : TreeShape.placeOf(typedef)));
      Statement path = alternative.path();
      if (path != null) {
        addExpression(path);
      }
    }
    for (Statement given : Nodes.defaults(node)) {
      statement = given;
      if (addValue(node, given.value()).type().builtin() == BuiltinType.INSTANCE_IDENTIFIER) {
        addExpression(given);
      }
    }
  }

  private Value addValue(SchemaNode leaf, String text) {
    Value value = Values.read(Leafrefs.effectiveTypes(leaf), text, ValueScope.of(statement.file()));
    add(value.isValid() ? value.type().builtin() + " " + TreeShape.placeOf(value.source()) : "");
    return value;
  }

  private void addExpression(Statement expression) {
    statement = expression;
    PathSource source = PathSource.of(node, expression);
    // A name can change how the text is read: "parent::" is an axis, whatever the classes are.
    add(
        source.expr().flatten().stream()
            .map(part -> part.getClass().getName())
            .toList()
            .toString());
    addNodes(new PathBinder(source, this).bind());
  }

  @Override
  public void name(
      Expr.Step step, List<SchemaNode> from, List<SchemaNode> matched, boolean certain) {
    addNodes(matched.isEmpty() ? null : matched);
  }

  @Override
  public void hop(Expr.Step step, @Nullable SchemaNode from, SchemaNode to) {
    addNode(to.concrete());
  }

  @Override
  public void classRoot(Expr.ClassRoot written, ClassPaths.@Nullable Start start) {
    addNode(start == null ? null : start.root());
  }

  @Override
  public void call(Expr.Call call, @Nullable List<SchemaNode> firstArgument) {
    addNodes(firstArgument);
    if (call.arguments().size() == 2 && call.arguments().get(1) instanceof Expr.Literal literal) {
      if (XPathFunction.takesIdentity(call)) {
        add(
            TreeShape.placeOf(
                Definitions.find(statement, Keyword.IDENTITY, Name.of(literal.value()))));
      } else if (firstArgument != null) {
        comparison(firstArgument, literal);
      }
    }
  }

  @Override
  public void comparison(List<SchemaNode> nodes, Expr.Literal literal) {
    for (SchemaNode compared : nodes) {
      if (compared.type() != null) {
        addValue(compared, literal.value());
      }
    }
  }
}
