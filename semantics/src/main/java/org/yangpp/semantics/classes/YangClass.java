package org.yangpp.semantics.classes;

import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.ClassPoint;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.Memo;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;

/** A class with its chain of parents. */
public final class YangClass {
  private static final Memo<YangClass> CLASS = new Memo<>();

  private final Statement statement;
  private final List<Statement> chain = new ArrayList<>();
  private final List<ReferencePoint> points = new ArrayList<>();
  private boolean complete = true;
  private boolean tooLong;
  private final boolean misspelt;
  private boolean lacksPoints;

  private YangClass(Statement statement) {
    this.statement = statement;
    Set<Statement> seen = new HashSet<>();
    for (Statement at = statement; at != null; ) {
      seen.add(at);
      chain.add(at);
      Statement link = at.first(Keyword.PARENT_CLASS);
      at = link == null ? null : Definitions.target(link);
      tooLong = at != null && chain.size() > Limits.CHAIN_LENGTH;
      if (link != null && (at == null || seen.contains(at) || tooLong)) {
        complete = false;
        at = null;
      }
    }
    if (tooLong) {
      chain.subList(1, chain.size()).clear();
    }
    Collections.reverse(chain);
    misspelt = chain.stream().anyMatch(YangClass::holdsGarbled);
    for (Statement each : chain) {
      for (Statement classref : each.all(Keyword.CLASSREF)) {
        ReferencePoint point = ReferencePoint.declaredBy(classref);
        if (point != null) {
          points.add(point);
        } else {
          lacksPoints = true;
        }
      }
    }
  }

  /**
   * Whether a misspelt or misplaced statement stands in it. What an extension holds is its own
   * affair.
   */
  public static boolean holdsGarbled(Statement body) {
    for (Statement child : body.children()) {
      if (isGarbled(child) || (!child.is(Keyword.EXTENSION_USE) && holdsGarbled(child))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isGarbled(Statement statement) {
    Keyword keyword = statement.keyword();
    String value = statement.value();
    return keyword == Keyword.UNKNOWN
        || (keyword.isYangpp() && !statement.parent().keyword().allows(keyword))
        || (keyword == Keyword.DEVIATE && !keyword.argument().words().contains(value))
        || (statement.parent().is(Keyword.VIRTUAL)
            && keyword.definesData()
            && value.startsWith("<") != value.endsWith(">"));
  }

  public static YangClass of(Statement definition) {
    YangClass known = CLASS.get(definition);
    return known != null ? known : CLASS.keep(definition, new YangClass(definition));
  }

  /** The class that a statement stands in. */
  public static @Nullable YangClass around(Statement inner) {
    Statement definition = inner.ancestor(Keyword.CLASS);
    return definition == null ? null : of(definition);
  }

  public Statement statement() {
    return statement;
  }

  public String name() {
    return statement.value();
  }

  /** The class statements, from the one with no parent down to this one. */
  public List<Statement> chain() {
    return chain;
  }

  /** False if the chain ends at an unknown parent, a cycle or the limit on its length. */
  public boolean isComplete() {
    return complete;
  }

  /** Whether its chain is complete and has no garbled statement, so that what it lacks is known. */
  public boolean isSound() {
    return complete && !misspelt;
  }

  public boolean isTooLong() {
    return tooLong;
  }

  /** Whether it is that class or derives from it. */
  public boolean isA(Statement other) {
    for (Statement each : chain) {
      if (Definitions.same(each, other)) {
        return true;
      }
    }
    return false;
  }

  /** {@code root}, {@code object}, {@code message} or {@code structure}. */
  public String baseClass() {
    String stated = chain.get(0).valueOf(Keyword.BASE_CLASS);
    return stated == null ? "object" : stated;
  }

  /** Whether it follows the rules of an RFC 8791 structure. */
  public boolean isStructural() {
    return baseClass().equals("message") || baseClass().equals("structure");
  }

  /** The {@code key}, {@code autokey} or {@code presence} in effect; null for a plain container. */
  public @Nullable Statement rootKind() {
    for (int i = chain.size() - 1; i >= 0; i--) {
      for (Statement child : chain.get(i).children()) {
        if (isRootKind(child.keyword())) {
          return child;
        }
      }
    }
    return null;
  }

  public static boolean isRootKind(Keyword keyword) {
    return keyword == Keyword.KEY || keyword == Keyword.AUTOKEY || keyword == Keyword.PRESENCE;
  }

  public boolean isList() {
    Statement kind = rootKind();
    return kind != null && !kind.is(Keyword.PRESENCE);
  }

  /** The reference points that it declares or inherits. */
  public List<ReferencePoint> points() {
    return points;
  }

  /** The point that a class path in {@code from} starts at. */
  public @Nullable ReferencePoint point(ClassPoint written, Statement from) {
    for (ReferencePoint point : points) {
      if (point.isMeantBy(written, from)) {
        return point;
      }
    }
    return null;
  }

  /** The points that a use of it can bind: its own, and those that nested uses leave unbound. */
  public List<ReferencePoint> bindablePoints() {
    return bindablePoints(new HashMap<>(), 0);
  }

  private List<ReferencePoint> bindablePoints(
      Map<Statement, List<ReferencePoint>> known, int depth) {
    List<ReferencePoint> found = new ArrayList<>();
    List<ReferencePoint> earlier = known.putIfAbsent(statement, found);
    if (earlier != null || depth > Limits.CHAIN_LENGTH) {
      return earlier == null ? found : List.copyOf(earlier);
    }
    List<ReferencePoint> candidates = new ArrayList<>(points);
    for (Statement use : nestedUses()) {
      Statement nested = Definitions.target(use);
      if (nested != null) {
        for (ReferencePoint point : of(nested).bindablePoints(known, depth + 1)) {
          if (bindingOf(point, use) == null) {
            candidates.add(point);
          }
        }
      }
    }
    for (ReferencePoint candidate : candidates) {
      if (found.stream().noneMatch(candidate::isSame)) {
        found.add(candidate);
      }
    }
    return found;
  }

  /** False if a fault hides a point, its own or one that a nested class could pass up. */
  public boolean knowsAllPoints() {
    for (YangClass each : Traverser.forGraph(YangClass::nestedClasses).breadthFirst(this)) {
      if (!each.isSound()
          || each.lacksPoints
          || each.nestedClasses().size() < each.nestedUses().size()) {
        return false;
      }
    }
    return true;
  }

  private List<YangClass> nestedClasses() {
    return nestedUses().stream()
        .map(Definitions::target)
        .filter(Objects::nonNull)
        .map(YangClass::of)
        .toList();
  }

  /** The {@code uses-class} statements of its chain, those that groupings bring in included. */
  public List<Statement> nestedUses() {
    return usesIn(chain);
  }

  /** The {@code uses-class} statements in these bodies and in the groupings that they use. */
  public static List<Statement> usesIn(List<Statement> bodies) {
    List<Statement> uses = new ArrayList<>();
    Set<Statement> groupings = new HashSet<>();
    Deque<Statement> waiting = new ArrayDeque<>(bodies);
    while (!waiting.isEmpty()) {
      for (Statement child : waiting.remove().children()) {
        Statement grouping = child.is(Keyword.USES) ? Definitions.target(child) : null;
        if (grouping != null && groupings.add(grouping)) {
          waiting.add(grouping);
        }
        if (child.is(Keyword.USES_CLASS)) {
          uses.add(child);
        }
        if (!child.is(Keyword.GROUPING) && !child.is(Keyword.EXTENSION_USE)) {
          waiting.add(child);
        }
      }
    }
    return uses;
  }

  /** The {@code bind-classref} of a {@code uses-class} that binds this point. */
  public static @Nullable Statement bindingOf(ReferencePoint point, Statement use) {
    for (Statement binding : use.all(Keyword.BIND_CLASSREF)) {
      ClassPoint written = ClassPoint.parse(binding.value());
      if (written != null && point.isMeantBy(written, binding)) {
        return binding;
      }
    }
    return null;
  }

  /**
   * The points that a {@code bind-classref} may mean; more than one if its short form is unclear.
   */
  public static List<ReferencePoint> pointsBoundBy(Statement binding) {
    ClassPoint written = ClassPoint.parse(binding.value());
    Statement used = Definitions.target(binding.parent());
    List<ReferencePoint> meant = new ArrayList<>();
    if (written != null && used != null) {
      for (ReferencePoint point : of(used).bindablePoints()) {
        if (point.isMeantBy(written, binding)) {
          meant.add(point);
        }
      }
    }
    return meant;
  }

  @Override
  public String toString() {
    return statement.toString();
  }
}
