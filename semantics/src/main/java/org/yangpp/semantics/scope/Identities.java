package org.yangpp.semantics.scope;

import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;

/** The derivation of identities. */
public final class Identities {
  private static final Traverser<Statement> DERIVATION = Traverser.forGraph(Identities::bases);

  private Identities() {}

  /** The identities that the {@code base} substatements of an identity or a type name. */
  public static List<Statement> bases(Statement holder) {
    List<Statement> bases = new ArrayList<>(1);
    for (Statement base : holder.all(Keyword.BASE)) {
      Statement identity = Definitions.target(base);
      if (identity != null) {
        bases.add(identity);
      }
    }
    return bases;
  }

  /** Every identity that this one derives from, directly or not. */
  public static Set<Statement> ancestors(Statement identity) {
    return Sets.newLinkedHashSet(DERIVATION.breadthFirst(bases(identity)));
  }

  /** Whether it derives from {@code base}; no identity derives from itself. */
  public static boolean derives(Statement identity, Statement base) {
    for (Statement ancestor : ancestors(identity)) {
      if (Definitions.same(ancestor, base)) {
        return true;
      }
    }
    return false;
  }

  public static boolean derivesFromAll(Statement identity, List<Statement> bases) {
    for (Statement base : bases) {
      if (!derives(identity, base)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a {@code base} on the way up names nothing, so that its derivation is not known. */
  public static boolean hasUnknownBase(Statement identity) {
    Set<Statement> all = ancestors(identity);
    all.add(identity);
    for (Statement each : all) {
      if (bases(each).size() < each.all(Keyword.BASE).size()) {
        return true;
      }
    }
    return false;
  }
}
