package org.yangpp.semantics.rules.modules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.BuiltinType;

/** No typedef, grouping, identity, feature or class is defined in terms of itself. */
public final class CycleRule extends Rule {
  /** A name in one definition that stands for another of the same module. */
  private record Edge(Statement from, Name name, Statement to) {}

  /** A definition on the search's path, and its edges that are left to follow. */
  private record Visit(Statement definition, Iterator<Edge> edges) {}

  private final Map<Statement, List<Edge>> edges = new LinkedHashMap<>();

  public CycleRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return Definitions.kindNamedBy(keyword) != null && keyword != Keyword.REPLACED_BY;
  }

  @Override
  protected void statement(Statement reference) {
    Statement holder = holderOf(reference);
    if (holder == null) {
      return;
    }
    Keyword kind = requireNonNull(Definitions.kindNamedBy(reference.keyword()));
    for (Name name :
        reference.is(Keyword.IF_FEATURE)
            ? ParsedArguments.features(reference).names()
            : List.of(Name.of(reference.value()))) {
      Statement target =
          reference.is(Keyword.IF_FEATURE)
              ? Definitions.find(reference, kind, name)
              : Definitions.target(reference);
      if (target != null
          && report.isOwn(target)
          && !(kind == Keyword.TYPEDEF && BuiltinType.named(reference.value()) != null)) {
        edges
            .computeIfAbsent(holder, key -> new ArrayList<>())
            .add(new Edge(reference, name, target));
      }
    }
  }

  /** The definition whose meaning depends on this reference. */
  private static @Nullable Statement holderOf(Statement reference) {
    Statement at = reference.parent();
    switch (reference.keyword()) {
      case BASE, IF_FEATURE -> {
        return at.is(requireNonNull(Definitions.kindNamedBy(reference.keyword()))) ? at : null;
      }
      case TYPE -> {
        while (at.is(Keyword.TYPE)) {
          at = at.parent();
        }
        return at.is(Keyword.TYPEDEF) ? at : null;
      }
      default -> {
        while (!at.isRoot() && !at.is(Keyword.GROUPING) && !at.is(Keyword.CLASS)) {
          at = at.parent();
        }
        return at.isRoot() ? null : at;
      }
    }
  }

  @Override
  protected void module(YangModule module) {
    Set<Statement> done = new HashSet<>();
    Set<Statement> onPath = new LinkedHashSet<>();
    Deque<Visit> path = new ArrayDeque<>();
    for (Statement start : edges.keySet()) {
      enter(start, done, onPath, path);
      while (!path.isEmpty()) {
        Visit visit = path.getLast();
        if (!visit.edges().hasNext()) {
          onPath.remove(path.removeLast().definition());
          continue;
        }
        Edge edge = visit.edges().next();
        if (onPath.contains(edge.to())) {
          reportCycle(edge, visit.definition());
        } else {
          enter(edge.to(), done, onPath, path);
        }
      }
    }
  }

  private void enter(
      Statement definition, Set<Statement> done, Set<Statement> onPath, Deque<Visit> path) {
    if (done.add(definition)) {
      onPath.add(definition);
      path.addLast(new Visit(definition, edges.getOrDefault(definition, List.of()).iterator()));
    }
  }

  private void reportCycle(Edge edge, Statement holder) {
    String how = edge.to() == holder ? "" : ", through " + edge.to();
    report.add(
        Fault.inValue(
                Code.CIRCULAR_DEFINITION,
                edge.from(),
                edge.name().start(),
                edge.name().end(),
                holder + " is defined in terms of itself" + how)
            .hint("break the cycle")
            .see(edge.to() == holder ? null : edge.to(), "leads back here"));
  }
}
