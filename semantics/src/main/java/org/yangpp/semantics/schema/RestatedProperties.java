package org.yangpp.semantics.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.types.TypeNarrowing;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.YangType;

/** Holds what a concrete node restates to what its virtual object says. */
final class RestatedProperties {

  private static final List<Keyword> COMPARED =
      List.of(
          Keyword.TYPE,
          Keyword.KEY,
          Keyword.CONFIG,
          Keyword.UNITS,
          Keyword.ORDERED_BY,
          Keyword.MANDATORY,
          Keyword.MIN_ELEMENTS,
          Keyword.MAX_ELEMENTS);

  private RestatedProperties() {}

  /** Ask once the class has made all its mappings, since a key may name a placeholder. */
  static List<Fault> faults(SchemaNode node, SchemaNode virtual) {
    List<Fault> faults = new ArrayList<>();
    for (Keyword keyword : COMPARED) {
      Statement restated = node.property(keyword);
      Statement promised = promise(virtual, keyword);
      if (restated == null
          || promised == null
          || restated == promised
          || Nodes.isAmendment(promised)
          || Nodes.isAmendment(restated)) {
        continue;
      }
      String difference = difference(node, virtual, restated, promised);
      if (difference != null) {
        faults.add(
            Fault.at(
                    Code.VIRTUAL_MISMATCH,
                    restated,
                    restated + " does not fit virtual " + virtual + ": " + difference)
                .hint(
                    "leave it out, or change the virtual object with a deviation under 'parent-class'")
                .see(promised, "the virtual object's " + keyword));
      }
    }
    return faults;
  }

  private static @Nullable Statement promise(SchemaNode virtual, Keyword keyword) {
    Statement stated = virtual.property(keyword);
    YangType type = virtual.type();
    return stated == null && keyword == Keyword.UNITS && type != null
        ? type.inherited(keyword)
        : stated;
  }

  private static @Nullable String difference(
      SchemaNode node, SchemaNode virtual, Statement restated, Statement promised) {
    Collection<String> words = restated.keyword().argument().words();
    boolean isWord =
        restated.is(Keyword.CONFIG)
            || restated.is(Keyword.MANDATORY)
            || restated.is(Keyword.ORDERED_BY);
    if (isWord && !(words.contains(restated.value()) && words.contains(promised.value()))) {
      return null;
    }
    String value = promised.value();
    return switch (restated.keyword()) {
      case TYPE -> TypeNarrowing.difference(Types.of(restated), Types.of(promised));
      case KEY ->
          haveSameLeafs(node, restated, promised) || Nodes.isInBrokenClass(node)
              ? null
              : "its key is '" + value + "'";
      case MANDATORY ->
          value.equals("true") && restated.value().equals("false") ? "it is mandatory" : null;
      case MIN_ELEMENTS ->
          Nodes.minElements(node) < Nodes.minElements(virtual)
              ? "its min-elements is " + value + ", which may only be raised"
              : null;
      case MAX_ELEMENTS ->
          Nodes.maxElements(node) > Nodes.maxElements(virtual)
              ? "its max-elements is " + value + ", which may only be lowered"
              : null;
      default -> restated.value().equals(value) ? null : "it has " + promised;
    };
  }

  /** Whether two keys of a list name the same leafs, each in the words of its own class. */
  static boolean haveSameLeafs(SchemaNode list, Statement key, Statement other) {
    return leafNames(list, key).equals(leafNames(list, other));
  }

  private static List<String> leafNames(SchemaNode list, Statement key) {
    List<String> names = new ArrayList<>();
    for (String name : keyNames(key)) {
      SchemaNode leaf = Nodes.named(list, key, null, name);
      names.add(leaf == null ? name : Name.withoutBrackets(leaf.name()));
    }
    return names;
  }

  /** The names that a {@code key} lists, without prefixes. */
  static List<String> keyNames(Statement key) {
    List<String> names = new ArrayList<>();
    for (NodeId id : ParsedArguments.nodeIds(key)) {
      for (Name step : id.steps()) {
        names.add(Name.withoutBrackets(step.local()));
      }
    }
    return names;
  }
}
