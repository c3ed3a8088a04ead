package org.yangpp.semantics.rules.tree;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.edit.Draft;
import org.yangpp.semantics.edit.Insertion;
import org.yangpp.semantics.edit.Removal;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Fixer;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodePlacement;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.templates.InstanceDefault;

/** Moves a {@code default} or {@code mandatory} from the instances' side to the template's. */
final class TemplateFix {
  private final YangModule module;

  private final List<SchemaNode> nodes = new ArrayList<>();
  private final Set<Statement> removed = new LinkedHashSet<>();

  /** What each statement gains, by the path to refine, which is empty for the statement itself. */
  private final Map<Statement, Map<String, Set<String>>> added = new LinkedHashMap<>();

  private TemplateFix(YangModule module) {
    this.module = module;
  }

  /** None if the statement is in another module or in a typedef: no refine can take that back. */
  static List<Fix> fixes(Fixer.Request request) {
    ModuleFile file = request.file();
    TemplateFix fix = new TemplateFix(file.module());
    Schema schema = Schema.of(file.module());
    fix.collect(schema.top(file.module()));
    for (Statement overlay : Overlays.of(file.module())) {
      SchemaNode target = schema.target(overlay);
      if (target != null && target.top().module() != file.module()) {
        fix.collect(target);
      }
    }
    for (SchemaNode node : fix.nodes) {
      for (InstanceDefault fault : InstanceDefault.of(node)) {
        Statement place = fault.place();
        if (place.file() == file
            && place.valueRange().equals(request.finding().range())
            && !fix.move(fault)) {
          return List.of();
        }
      }
    }
    return fix.removed.isEmpty()
        ? List.of()
        : List.of(new Fix("Move it to a refine on the template's side", fix.toEdits(), false));
  }

  private void collect(SchemaNode node) {
    nodes.add(node);
    node.children().forEach(this::collect);
  }

  private boolean move(InstanceDefault fault) {
    Statement statement = fault.statement();
    SchemaNode counterpart = fault.use().counterpart(fault.node());
    if (statement.module() != module
        || statement.parent().is(Keyword.TYPEDEF)
        || counterpart == null) {
      return false;
    }
    removed.add(statement);
    boolean isKept =
        !InstanceDefault.inEffect(counterpart).isEmpty() || restate(counterpart, fault);
    // Whatever else in the module has the statement from the same grouping keeps it too.
    for (SchemaNode other : nodes) {
      if (other.properties().contains(statement) && InstanceDefault.of(other).isEmpty()) {
        isKept &= restate(other, fault);
      }
    }
    return isKept;
  }

  /** Gives {@code node} the statement in a place that the instance does not share. */
  private boolean restate(SchemaNode node, InstanceDefault fault) {
    Set<Statement> shared = new HashSet<>(Set.of(fault.node().statement()));
    shared.addAll(NodePlacement.chain(fault.node()));
    Statement holder = node.statement();
    for (Statement link : NodePlacement.chain(node)) {
      boolean refines = link.is(Keyword.USES) || link.is(Keyword.USES_CLASS);
      holder = refines && !shared.contains(link) ? link : holder;
    }
    if (shared.contains(holder) || holder.module() != module) {
      return false;
    }
    Statement statement = fault.statement();
    added
        .computeIfAbsent(holder, same -> new LinkedHashMap<>())
        .computeIfAbsent(pathFrom(holder, node), same -> new LinkedHashSet<>())
        .add(statement.range().of(statement.file().text()));
    return true;
  }

  private static String pathFrom(Statement holder, SchemaNode node) {
    Deque<String> steps = new ArrayDeque<>();
    for (SchemaNode at = node; at.statement() != holder && !at.isTop(); at = at.parent()) {
      steps.addFirst(at.name());
      if (at.introducers().contains(holder)) {
        break;
      }
    }
    return String.join("/", steps);
  }

  private Map<Path, List<Edit>> toEdits() {
    Map<Path, List<Edit>> edits = new LinkedHashMap<>();
    for (ModuleFile file : module.files()) {
      List<Edit> inFile = new ArrayList<>();
      added.forEach(
          (holder, byPath) -> {
            if (holder.file() == file) {
              inFile.add(Insertion.last(holder, drafts(byPath)));
            }
          });
      inFile.addAll(
          Removal.of(
              removed.stream()
                  .filter(each -> each.file() == file)
                  .map(this::withEmptiedRefine)
                  .toList()));
      if (!inFile.isEmpty()) {
        edits.put(file.path(), inFile);
      }
    }
    return edits;
  }

  private Statement withEmptiedRefine(Statement statement) {
    Statement parent = statement.parent();
    return parent.is(Keyword.REFINE) && removed.containsAll(parent.children()) ? parent : statement;
  }

  private static List<Draft> drafts(Map<String, Set<String>> byPath) {
    List<Draft> drafts = new ArrayList<>();
    byPath.forEach(
        (path, statements) -> {
          List<Draft> lines = statements.stream().map(Draft::verbatim).toList();
          drafts.addAll(
              path.isEmpty() ? lines : List.of(Draft.inQuotes("refine", path).addAll(lines)));
        });
    return drafts;
  }
}
