package org.yangpp.server.features.hover;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Derivations;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.xpath.ClassPaths;

/**
 * What differs between the uses of a class: the class that the map puts there, and the bindings.
 */
final class InstanceFacts {
  private static final int MOST_LINES = 10;

  private final Markup out;
  private final Resolver resolver;

  InstanceFacts(Markup out, Snapshot snapshot) {
    this.out = out;
    resolver = new Resolver(snapshot, Resolver.Reach.EVERY_USE, () -> {});
  }

  void describe(Reference reference) {
    Statement statement = reference.statement();
    if (statement.is(Keyword.USES_CLASS)) {
      mappedClasses(statement);
    } else if (reference.kind() == NameKind.CLASS || reference.kind() == NameKind.POINT) {
      // In "class::point", both names stand for the point.
      resolver.in(statement).stream()
          .filter(
              name ->
                  name.kind() == NameKind.POINT
                      && name.range().start() >= reference.range().start())
          .limit(1)
          .flatMap(name -> name.targets().stream())
          .forEach(target -> bindings(statement, target.symbol().statement()));
    }
  }

  private void mappedClasses(Statement use) {
    Set<String> lines = new LinkedHashSet<>();
    for (ClassInstance instance : instancesOf(use)) {
      Statement mapped = instance.implemented().statement();
      if (instance.mapping() != null) {
        lines.add(
            "class "
                + out.code(mapped.value())
                + " of module "
                + out.code(mapped.module())
                + " at "
                + out.code(instance.root().path()));
      }
    }
    facts("Class map", lines);
  }

  private void bindings(Statement statement, Statement classref) {
    ReferencePoint point = ReferencePoint.declaredBy(classref);
    YangClass owner = YangClass.around(statement.is(Keyword.BIND_CLASSREF) ? classref : statement);
    if (point == null || owner == null) {
      return;
    }
    // The class map may put the class where the model names one of its ancestors.
    List<Statement> family = new ArrayList<>(owner.chain());
    family.addAll(Derivations.descendants(owner.statement(), resolver.uses()));
    Set<String> lines = new LinkedHashSet<>();
    family.stream()
        .flatMap(definition -> resolver.uses().of(definition).stream())
        .filter(use -> use.is(Keyword.USES_CLASS))
        .flatMap(use -> instancesOf(use).stream())
        .filter(instance -> instance.implemented().isA(owner.statement()))
        .forEach(instance -> lines.add(binding(instance, point)));
    facts("Bound", lines);
  }

  private String binding(ClassInstance instance, ReferencePoint point) {
    ClassPaths.Start start = ClassPaths.start(instance.root().schema(), instance, point);
    String target = start.isBound() ? out.code(start.root().path()) : "no instance";
    return "to " + target + " at " + out.code(instance.root().path());
  }

  /** Those in a module's tree, through any groupings and classes around the statement. */
  private List<ClassInstance> instancesOf(Statement use) {
    List<ClassInstance> instances = new ArrayList<>();
    resolver.nodeOf(
        use,
        root -> {
          if (root.instance() != null && root.top().is(NodeKind.MODULE) && root.isAttached()) {
            instances.add(root.instance());
          }
          return false;
        });
    return instances;
  }

  private void facts(String label, Set<String> lines) {
    lines.stream().limit(MOST_LINES).forEach(line -> out.fact(label, line));
    out.fact(
        label,
        lines.size() > MOST_LINES ? "at " + (lines.size() - MOST_LINES) + " more places" : "");
  }
}
