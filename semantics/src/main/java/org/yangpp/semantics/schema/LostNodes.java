package org.yangpp.semantics.schema;

import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.scope.Definitions;

/**
 * The nodes that are missing because their {@code augment} leads nowhere. That is reported, and a
 * path to one of them only echoes it.
 */
public final class LostNodes {
  /** An augment, and the namespace that its nodes would have had. */
  private record Failed(Statement augment, YangModule namespace) {}

  private final Schema schema;
  private final Set<Failed> nested = new LinkedHashSet<>();
  private final Map<YangModule, List<Statement>> topLevel = new HashMap<>();
  private final Map<Statement, Set<String>> names = new HashMap<>();

  LostNodes(Schema schema) {
    this.schema = schema;
  }

  /** Notes an augment of a {@code uses} or a class. */
  void add(Statement augment, YangModule namespace) {
    nested.add(new Failed(augment, namespace));
  }

  /** Whether the node that a step of {@code asker} names in vain may be one of them. */
  public boolean include(YangModule module, String name, Statement asker) {
    synchronized (schema) {
      for (Failed failed : nested) {
        if (failed.namespace().name().equals(module.name())
            && precedes(failed.augment(), asker)
            && adds(failed.augment(), name)) {
          return true;
        }
      }
      // A refine or a nested augment is applied before any top-level augment.
      if (!asker.parent().is(Keyword.USES)) {
        for (Statement augment : failedIn(module)) {
          if (precedes(augment, asker) && adds(augment, name)) {
            return true;
          }
        }
      }
      return false;
    }
  }

  /** Of augments that lack each other's nodes, the one with the shorter path is reported. */
  private static boolean precedes(Statement augment, Statement asker) {
    return asker.keyword() != augment.keyword()
        || augment.isTopLevel() != asker.isTopLevel()
        || ParsedArguments.nodeId(augment).steps().size()
            < ParsedArguments.nodeId(asker).steps().size();
  }

  /** Those that fail in the module's own tree, since only these are sure to be reported. */
  private List<Statement> failedIn(YangModule module) {
    List<Statement> failed = topLevel.get(module);
    if (failed == null) {
      failed = new ArrayList<>();
      Schema alone = Schema.onlyForTargets(module);
      for (Statement overlay : Overlays.of(module)) {
        if (!overlay.is(Keyword.DEVIATION)) {
          SchemaNode target = alone.target(overlay);
          if (target == null || !Amendments.takesNodes(target)) {
            failed.add(overlay);
          }
        }
      }
      topLevel.put(module, failed);
    }
    return failed;
  }

  private boolean adds(Statement augment, String name) {
    return names.computeIfAbsent(augment, LostNodes::namesIn).contains(name);
  }

  private static Set<String> namesIn(Statement augment) {
    Set<String> found = new HashSet<>();
    for (Statement statement : Traverser.forGraph(LostNodes::besideOrIn).breadthFirst(augment)) {
      if (statement.is(Keyword.USES_CLASS)) {
        found.add(ClassExpander.rootName(statement));
      } else if (NodeKind.definedBy(statement.keyword()) != null) {
        found.add(statement.value());
      }
    }
    return found;
  }

  /** The statements whose nodes take the place of this one in data. */
  private static List<Statement> besideOrIn(Statement statement) {
    return switch (statement.keyword()) {
      case AUGMENT, EXTENSION_USE, CHOICE, CASE -> statement.children();
      case USES -> {
        Statement grouping = Definitions.target(statement);
        yield grouping == null ? List.of() : grouping.children();
      }
      default -> List.of();
    };
  }
}
