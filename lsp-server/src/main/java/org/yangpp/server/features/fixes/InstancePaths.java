package org.yangpp.server.features.fixes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.xpath.ClassPaths;
import org.yangpp.server.features.refactor.ActionContext;

/** Finds the instances that a reference point of one {@code uses-class} could be bound to. */
final class InstancePaths {
  private final ModuleFile file;
  private final SchemaNode root;
  private final List<SchemaNode> instances = new ArrayList<>();

  private InstancePaths(ModuleFile file, SchemaNode root) {
    this.file = file;
    this.root = root;
    for (YangModule module : root.schema().modules()) {
      if (file.prefixOf(module.name()) != null) {
        collect(root.schema().top(module));
      }
    }
    instances.sort(
        Comparator.<SchemaNode, Boolean>comparing(node -> Nodes.isWithin(node, root))
            .thenComparingInt(this::stepsUpTo));
  }

  /** Null if the use is not final, or never gets into a data tree. */
  static @Nullable InstancePaths of(ActionContext context, Statement use) {
    SchemaNode root =
        use.ancestor(Keyword.CLASS) != null
            ? null
            : context.resolver().nodeOf(use, node -> node.top().is(NodeKind.MODULE));
    return root == null ? null : new InstancePaths(use.file(), root);
  }

  private void collect(SchemaNode parent) {
    for (SchemaNode child : parent.dataChildren()) {
      if (child.kind().isData() && file.prefixOf(child.module().name()) != null) {
        if (child.instance() != null) {
          instances.add(child);
        }
        collect(child);
      }
    }
  }

  /** The nearest first. */
  List<String> to(ReferencePoint point) {
    return instances.stream()
        .filter(node -> ClassPaths.fits(node, point))
        .map(this::pathTo)
        .toList();
  }

  private int stepsUpTo(SchemaNode target) {
    int steps = 0;
    for (SchemaNode at = root; !at.isTop() && !Nodes.isWithin(target, at); at = at.dataParent()) {
      steps++;
    }
    return steps;
  }

  /** Absolute, unless both lie in one list entry, which only a relative path stays in. */
  private String pathTo(SchemaNode target) {
    SchemaNode shared = root;
    while (!shared.isTop() && !Nodes.isWithin(target, shared)) {
      shared = shared.dataParent();
    }
    boolean isInEntry = false;
    for (SchemaNode at = shared; !at.isTop(); at = at.parent()) {
      isInEntry |= at.is(NodeKind.LIST);
    }
    Deque<String> steps = new ArrayDeque<>();
    for (SchemaNode at = target;
        !at.isTop() && !(isInEntry && at == shared);
        at = at.dataParent()) {
      steps.addFirst(file.prefixOf(at.module().name()) + ":" + at.name());
    }
    for (int up = isInEntry ? stepsUpTo(target) : 0; up > 0; up--) {
      steps.addFirst("..");
    }
    return steps.isEmpty() ? "." : (isInEntry ? "" : "/") + String.join("/", steps);
  }
}
