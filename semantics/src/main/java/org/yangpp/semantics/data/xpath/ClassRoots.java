package org.yangpp.semantics.data.xpath;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.argument.Expr;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.xpath.ClassPaths;

/** The instances at which a YANG++ class path starts. */
final class ClassRoots {
  private ClassRoots() {}

  static List<DataNode> of(Evaluation run, Expr.ClassRoot written) {
    ClassPaths.Start start = run.expression.start(written);
    if (start == null) {
      return run.unknown();
    }
    ClassInstance binder = start.binder();
    Statement path = start.binding() == null ? null : start.binding().first(Keyword.PATH);
    if (binder == null || path == null) {
      // The class map's paths are absolute; '::' is the instance around the node.
      return instancesOf(run, start.root(), binder != null ? run.current.root() : run.current);
    }
    List<DataNode> users = instancesOf(run, binder.root(), run.current);
    if (users.isEmpty()) {
      return run.unknown();
    }
    Evaluation binding = run.evaluator.start(path, binder.root(), users.get(0));
    if (!run.expression.isOnConfig()) {
      binding.seeState();
    }
    List<DataNode> bound = binding.select();
    if (!binding.isCertain()) {
      run.doubt();
    }
    return bound;
  }

  /** The instances of a schema node that are nearest to {@code near}. */
  private static List<DataNode> instancesOf(Evaluation run, SchemaNode wanted, DataNode near) {
    NodeSpec spec = near.spec().schema().specOf(wanted);
    for (DataNode at = near; at != null && spec != null; at = at.parent()) {
      List<NodeSpec> path = spec.pathFrom(at.spec());
      if (path != null) {
        return descend(run, at, path);
      }
    }
    return run.unknown();
  }

  private static List<DataNode> descend(Evaluation run, DataNode from, List<NodeSpec> path) {
    List<DataNode> nodes = List.of(from);
    for (NodeSpec step : path) {
      List<DataNode> next = new ArrayList<>();
      for (DataNode node : nodes) {
        List<DataNode> children = Steps.children(run, node, step);
        if (nodes.size() == 1) {
          next = children;
        } else {
          run.evaluator.budget().visit(children.size());
          next.addAll(children);
        }
      }
      nodes = next;
    }
    return nodes;
  }
}
