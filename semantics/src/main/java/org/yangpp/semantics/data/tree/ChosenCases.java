package org.yangpp.semantics.data.tree;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The case that some sibling nodes choose in each choice; the first to choose wins. */
public final class ChosenCases {
  /** A case, and the first node in it. */
  public record Chosen(Branch branch, DataNode node) {}

  private static final ChosenCases NONE = new ChosenCases();

  private final Map<Branch.Choice, Chosen> chosen = new HashMap<>(4);

  private ChosenCases() {}

  /** What the children of {@code parent} choose. A default chooses nothing. */
  public static ChosenCases in(DataNode parent) {
    if (parent.spec().content().choices().isEmpty()) {
      return NONE;
    }
    ChosenCases cases = new ChosenCases();
    for (DataNode child : parent.children()) {
      if (!child.isImplicit() && !child.isDeleted() && cases.rivalOf(child.spec()) == null) {
        cases.choose(child);
      }
    }
    return cases;
  }

  private void choose(DataNode node) {
    Branch at = node.spec().branch();
    for (Branch.Choice choice = at.choice(); choice != null; choice = at.choice()) {
      chosen.putIfAbsent(choice, new Chosen(at, node));
      at = choice.holder();
    }
  }

  public @Nullable Branch of(Branch.Choice choice) {
    Chosen found = chosen.get(choice);
    return found == null ? null : found.branch();
  }

  /** The chosen case that leaves no room for such a node, if there is one. */
  public @Nullable Chosen rivalOf(NodeSpec spec) {
    Branch at = spec.branch();
    for (Branch.Choice choice = at.choice(); choice != null; choice = at.choice()) {
      Chosen other = chosen.get(choice);
      if (other != null && other.branch() != at) {
        return other;
      }
      at = choice.holder();
    }
    return null;
  }
}
