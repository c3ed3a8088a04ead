package org.yangpp.semantics.schema;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.model.YangModule;

/**
 * A path from the top whose qualifiers are module names, as settings and YANG libraries write it.
 * Choices and cases may be left out.
 */
public final class QualifiedPath {
  /** Each with its module's name; none if the path is malformed or starts without one. */
  private final List<Name> steps = new ArrayList<>();

  public QualifiedPath(String text) {
    NodeId id = NodeId.parse(text);
    String module = id.error() == null ? id.steps().get(0).prefix() : null;
    for (Name step : module == null ? List.<Name>of() : id.steps()) {
      module = step.prefix() != null ? step.prefix() : module;
      steps.add(new Name(module, step.local(), step.start(), step.end()));
    }
  }

  /** Whether it ends early at a node that a fault has kept children from. */
  public boolean isInDoubt(Function<String, @Nullable YangModule> finder) {
    SchemaNode top = top(finder);
    for (int count = steps.size(); top != null && count >= 0; count--) {
      SchemaNode reached = follow(top, count);
      if (reached != null) {
        return count < steps.size() && reached.isIncomplete();
      }
    }
    return false;
  }

  /** Follows it in the tree of the modules that it names, as {@code finder} gives them. */
  public @Nullable SchemaNode follow(Function<String, @Nullable YangModule> finder) {
    SchemaNode top = top(finder);
    return top == null ? null : follow(top);
  }

  private @Nullable SchemaNode top(Function<String, @Nullable YangModule> finder) {
    List<YangModule> modules =
        steps.stream().map(Name::prefix).distinct().map(finder).filter(Objects::nonNull).toList();
    return modules.isEmpty() ? null : new Schema(modules).top(modules.get(0));
  }

  /** Follows it in the tree that holds {@code near}. */
  public @Nullable SchemaNode follow(SchemaNode near) {
    return follow(near, steps.size());
  }

  private @Nullable SchemaNode follow(SchemaNode near, int count) {
    String first = steps.isEmpty() ? "" : requireNonNull(steps.get(0).prefix());
    YangModule module = near.schema().module(first);
    module = module != null ? module : near.module().implementer(first);
    // There may be several, since a choice or a case may have the name of a node in it.
    List<SchemaNode> reached = module == null ? List.of() : List.of(near.schema().top(module));
    for (Name step : steps.subList(0, count)) {
      String qualifier = requireNonNull(step.prefix());
      reached =
          reached.stream()
              .flatMap(
                  at ->
                      Stream.of(
                          at.dataChild(qualifier, step.local()), at.child(qualifier, step.local())))
              .filter(Objects::nonNull)
              .distinct()
              .toList();
    }
    return reached.isEmpty() ? null : reached.get(0);
  }

  /** Looks only at the nodes above {@code node}, so it can be asked while the tree is expanded. */
  public boolean leadsTo(SchemaNode node) {
    Set<Integer> stepsLeft = Set.of(steps.size());
    for (SchemaNode at = node; !at.isTop(); at = at.parent()) {
      boolean mayBeLeftOut = at.kind().isChoiceOrCase() || at.kind().isParameters();
      Set<Integer> above = new HashSet<>(mayBeLeftOut ? stepsLeft : Set.of());
      for (int count : stepsLeft) {
        Name step = count == 0 ? null : steps.get(count - 1);
        if (step != null
            && at.name().equals(step.local())
            && at.module().name().equals(step.prefix())) {
          above.add(count - 1);
        }
      }
      stepsLeft = above;
    }
    return stepsLeft.contains(0);
  }
}
