package org.yangpp.semantics.data.example;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.yangpp.semantics.data.tree.WorkBudget;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.workspace.Snapshot;

/**
 * A configuration that has passed the check of data.
 *
 * @param text for an empty configuration, nothing in XML and an empty object in JSON
 * @param modules those that a server needs to implement for it
 * @param shownCount how many of the wanted nodes of the schema it has
 * @param notes what else a reader should know of it
 */
public record Example(
    String text,
    List<YangModule> modules,
    int shownCount,
    List<LeftOutNodes> leftOut,
    List<String> notes) {
  /** No valid example was found; the message says why. */
  public static final class NotFound extends Exception {
    private static final long serialVersionUID = 1;

    NotFound(String message) {
      super(message, null, false, false);
    }
  }

  /** The same request always gives the same example. Its modules must have no errors. */
  public static Example of(Snapshot snapshot, ExampleRequest request, BooleanSupplier isCancelled)
      throws NotFound {
    try {
      return new ExampleSearch(snapshot, request, isCancelled).run();
    } catch (WorkBudget.Exhausted exhausted) {
      throw new NotFound(String.valueOf(exhausted.getMessage()));
    }
  }

  /** All that there is to say about it, one line each. */
  public List<String> remarks() {
    List<String> lines = new ArrayList<>(notes);
    leftOut.forEach(nodes -> lines.add(nodes.message()));
    if (!leftOut.isEmpty()) {
      int all = shownCount + leftOut.stream().mapToInt(LeftOutNodes::count).sum();
      lines.add("the example has " + shownCount + " of " + all + " configuration nodes");
    }
    return lines;
  }
}
