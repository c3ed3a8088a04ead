package org.yangpp.semantics.export.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.yangpp.semantics.export.translate.Translation;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.NodePlacement;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;

/**
 * The types, keys and features of a tree's nodes. They stand as written, except in a class
 * instance, where they take the prefixes of the file that is printed.
 */
public final class TreeLabels {
  static final String ARROW = "-> ";

  private final ModuleFile file;

  TreeLabels(ModuleFile file) {
    this.file = file;
  }

  public static String keys(SchemaNode list) {
    Statement key = list.property(Keyword.KEY);
    if (key != null && key.value().indexOf('<') < 0 && !NodePlacement.isInInstance(list)) {
      return "[" + key.value().replaceAll("\\s+", " ") + "]";
    }
    StringJoiner names = new StringJoiner(" ", "[", "]");
    Nodes.keys(list).forEach(leaf -> names.add(leaf.name()));
    return names.toString();
  }

  String type(SchemaNode node) {
    if (node.is(NodeKind.ANYDATA) || node.is(NodeKind.ANYXML)) {
      return "<" + node.kind() + ">";
    }
    Statement type = node.property(Keyword.TYPE);
    if (type == null) {
      return "";
    }
    Statement path = type.value().equals("leafref") ? type.first(Keyword.PATH) : null;
    if (path != null) {
      return ARROW + compact(argument(node, path), node.module().main().prefix());
    }
    Statement typedef = NodePlacement.isInInstance(node) ? Definitions.target(type) : null;
    return typedef == null || type.file() == file ? type.value() : nameOf(typedef);
  }

  private String argument(SchemaNode node, Statement statement) {
    return NodePlacement.isInInstance(node)
        ? Translation.argument(file, node, statement)
        : statement.value();
  }

  /** Keeps a prefix only where it changes. */
  private static String compact(String path, String ownPrefix) {
    StringJoiner steps = new StringJoiner("/");
    String current = ownPrefix;
    for (String step : path.split("/", -1)) {
      int colon = step.indexOf(':');
      String prefix = colon < 0 || step.contains("::") ? null : step.substring(0, colon);
      steps.add(current.equals(prefix) ? step.substring(colon + 1) : step);
      current = prefix == null ? current : prefix;
    }
    return steps.toString();
  }

  String features(SchemaNode node) {
    if (node.isImplicit() && node.is(NodeKind.CASE)) {
      return "";
    }
    List<Statement> conditions = new ArrayList<>(node.conditions(Keyword.IF_FEATURE));
    if (node.parent().isImplicit() && node.parent().is(NodeKind.CASE)) {
      conditions.addAll(node.parent().conditions(Keyword.IF_FEATURE));
    }
    List<String> names = new ArrayList<>();
    for (Statement condition : conditions) {
      String name = condition.file() == file ? condition.value() : argument(node, condition);
      if (!condition.parent().is(Keyword.AUGMENT) || !names.contains(name)) {
        names.add(name);
      }
    }
    return names.isEmpty() ? "" : " {" + String.join(",", names) + "}?";
  }

  private String nameOf(Statement definition) {
    YangModule home = definition.module();
    if (home.name().equals(file.module().name()) || !definition.isTopLevel()) {
      return definition.value();
    }
    String prefix = file.prefixOf(home.name());
    return (prefix != null ? prefix : home.main().prefix()) + ":" + definition.value();
  }
}
