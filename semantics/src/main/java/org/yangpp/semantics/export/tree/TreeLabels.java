package org.yangpp.semantics.export.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.StringJoiner;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.export.translate.NodePlacement;
import org.yangpp.semantics.export.translate.PathRewriter;
import org.yangpp.semantics.export.translate.TargetFile;
import org.yangpp.semantics.export.translate.TargetScope;
import org.yangpp.semantics.export.translate.TranslatedImports;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;

/**
 * The types, keys and features of a tree's nodes. They stand as written, except in a class
 * instance, where they take the prefixes of the file that is printed.
 */
public final class TreeLabels {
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
    Statement type = node.property(Keyword.TYPE);
    if (type == null) {
      return "";
    }
    Statement path = type.value().equals("leafref") ? type.first(Keyword.PATH) : null;
    if (path != null) {
      return "-> " + compact(plainPath(node, path), node.module().main().prefix());
    }
    Statement typedef = NodePlacement.isInInstance(node) ? Definitions.target(type) : null;
    return typedef == null || type.file() == file ? type.value() : nameOf(typedef);
  }

  /** In a class instance, the path that the translation has. */
  private String plainPath(SchemaNode node, Statement path) {
    if (!NodePlacement.isInInstance(node)) {
      return path.value();
    }
    TargetFile target = new TargetFile(file, new TranslatedImports(), new HashSet<>());
    TargetScope scope = new TargetScope(target, node.statement(), new ArrayList<>());
    String plain = new PathRewriter(scope, node, path, node).rewrite();
    return scope.faults().isEmpty() ? plain : path.value();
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
      String name =
          condition.file() != file && NodePlacement.isInInstance(node)
              ? requalified(condition)
              : condition.value();
      if (!condition.parent().is(Keyword.AUGMENT) || !names.contains(name)) {
        names.add(name);
      }
    }
    return names.isEmpty() ? "" : " {" + String.join(",", names) + "}?";
  }

  private String requalified(Statement condition) {
    List<Edit> edits = new ArrayList<>();
    for (Name name : ParsedArguments.features(condition).names()) {
      Statement feature = Definitions.find(condition, Keyword.FEATURE, name);
      if (feature != null) {
        edits.add(new Edit(new TextRange(name.start(), name.end()), nameOf(feature)));
      }
    }
    return Edit.applyAll(condition.value(), edits);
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
