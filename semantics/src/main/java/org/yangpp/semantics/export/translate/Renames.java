package org.yangpp.semantics.export.translate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.SchemaPath;
import org.yangpp.semantics.xpath.PathBinder;

/** Makes the paths in statements that stay as written name a placeholder by its concrete name. */
final class Renames {
  private final Map<ModuleFile, TargetFile> targets;
  private final Expansions expansions;
  private final Set<Statement> done = new HashSet<>();

  Renames(Map<ModuleFile, TargetFile> targets, Expansions expansions) {
    this.targets = targets;
    this.expansions = expansions;
  }

  void apply() {
    if (!expansions.meetsClasses()) {
      return;
    }
    for (Statement overlay : Overlays.of(expansions.schema().implemented().get(0))) {
      NodeId id = ParsedArguments.nodeId(overlay);
      rename(overlay, editsOf(id, SchemaPath.absolute(expansions.schema(), overlay, id).nodes()));
    }
    expansions.roots().forEach(this::visit);
  }

  private void visit(SchemaNode node) {
    List<Statement> paths = new ArrayList<>(node.properties(Keyword.MUST));
    paths.addAll(node.conditions(Keyword.WHEN));
    paths.addAll(PathRewriter.leafrefPaths(node.type()));
    for (Statement path : paths) {
      if (targets.containsKey(path.file())) {
        rename(path, editsOf(node, path));
      }
    }
    for (Statement change : node.amendments()) {
      if (change.parent().is(Keyword.USES)) {
        NodeId id = ParsedArguments.nodeId(change);
        List<SchemaNode> steps = new ArrayList<>();
        for (SchemaNode at = node; steps.size() < id.steps().size(); at = at.parent()) {
          steps.add(0, at);
        }
        rename(change, editsOf(id, steps));
      }
    }
    node.children().forEach(this::visit);
  }

  /** The edits to an expression that give each step the name of the node that it selects. */
  static List<Edit> editsOf(SchemaNode owner, Statement expression) {
    List<Edit> edits = new ArrayList<>();
    PathBinder.Listener listener =
        new PathBinder.Listener() {
          @Override
          public void name(
              Expr.Step step, List<SchemaNode> from, List<SchemaNode> matched, boolean certain) {
            if (step.name() != null
                && matched.size() == 1
                && !matched.get(0).kind().isParameters()) {
              addEdit(step.name(), matched.get(0), edits);
            }
          }
        };
    new PathBinder(owner, expression, listener).bind();
    return edits;
  }

  private static List<Edit> editsOf(NodeId id, List<SchemaNode> nodes) {
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      addEdit(id.steps().get(i), nodes.get(i), edits);
    }
    return edits;
  }

  private static void addEdit(Name step, SchemaNode node, List<Edit> edits) {
    if (!step.local().equals(node.name())) {
      edits.add(new Edit(new TextRange(step.localStart(), step.end()), node.name()));
    }
  }

  private void rename(Statement statement, List<Edit> edits) {
    TargetFile target = targets.get(statement.file());
    if (target != null && !edits.isEmpty() && done.add(statement)) {
      target.replaceArgument(statement, Edit.applyAll(statement.value(), edits));
    }
  }
}
