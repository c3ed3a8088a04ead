package org.yangpp.generated.modules;

import java.util.List;

/** Gives a node its properties: where it is defined, in a refine, or in a deviation. */
record Properties(Scope scope) {
  static final List<String> REFINABLE =
      List.of(
          "config",
          "default",
          "mandatory",
          "min-elements",
          "max-elements",
          "presence",
          "must",
          "if-feature");
  static final List<String> DEVIABLE =
      List.of(
          "config",
          "default",
          "mandatory",
          "min-elements",
          "max-elements",
          "units",
          "unique",
          "must",
          "type");

  /** Whether the node may have this property, with the value that {@link #state} gives it. */
  boolean allows(Node node, String keyword) {
    return switch (keyword) {
      case "config" -> !node.is("case", "input", "output") && !node.isInOperation() && isFree(node);
      case "default" -> !node.isMandatory() && takesDefault(node);
      case "mandatory" -> node.is("leaf", "choice", "anyxml") && !node.isKey && mayBeRequired(node);
      case "min-elements" -> node.is("list", "leaf-list") && mayBeRequired(node);
      case "max-elements" -> node.is("list", "leaf-list");
      case "presence" -> node.is("container");
      case "must" -> node.is("container", "list", "leaf", "leaf-list", "anyxml");
      case "units", "type" -> node.is("leaf", "leaf-list");
      case "unique" ->
          node.is("list") && node.below().stream().anyMatch(leaf -> isUniqueIn(node, leaf));
      case "if-feature", "when", "status" -> !node.is("input", "output") && isFree(node);
      default -> throw new IllegalArgumentException(keyword);
    };
  }

  void state(Node node, String keyword, Text into) {
    String value = value(node, keyword);
    if (value != null) {
      node.states.put(keyword, value);
      into.add(keyword, value);
    }
  }

  private String value(Node node, String keyword) {
    Choices choices = scope.choices();
    return switch (keyword) {
      case "config" -> String.valueOf(choices.sometimes(3, node.parent.isConfig()));
      case "default" -> node.type == null ? defaultCase(node) : scope.valueOf(node.type);
      case "mandatory" -> String.valueOf(!choices.dice.oneIn(4));
      case "min-elements" -> choices.slips() ? "9" : "2";
      case "max-elements" -> choices.slips() ? "1" : "4";
      case "must", "when" -> "true()";
      case "presence", "units" -> "text";
      case "status" -> "deprecated";
      case "if-feature" -> scope.condition();
      case "unique" -> unique(node);
      case "type" -> type(node);
      default -> throw new IllegalArgumentException(keyword);
    };
  }

  private String type(Node node) {
    String preset = node.states.get("default");
    node.type = scope.pick("typedef", type -> preset == null || type.values().contains(preset));
    return node.type == null ? null : scope.name(node.type);
  }

  private String defaultCase(Node choice) {
    Node chosen = scope.choices().pick(choice.below(), node -> isDefaultIn(choice, node));
    if (chosen == null) {
      return null;
    }
    chosen.isNeeded = true;
    return scope.name(chosen.module, chosen.name);
  }

  private String unique(Node list) {
    Node leaf = scope.choices().pick(list.below(), node -> isUniqueIn(list, node));
    if (leaf == null) {
      return null;
    }
    leaf.isNeeded = true;
    return scope.path(leaf.wayFrom(list));
  }

  private boolean takesDefault(Node node) {
    return node.is("leaf")
        || (node.is("leaf-list") && scope.isVersion11())
        || (node.is("choice")
            && node.children.stream().anyMatch(child -> isDefaultIn(node, child)));
  }

  private static boolean isDefaultIn(Node choice, Node node) {
    return node.parent == choice && node.children.stream().noneMatch(Node::isMandatory);
  }

  private static boolean isUniqueIn(Node list, Node leaf) {
    return leaf.is("leaf")
        && leaf.wayFrom(list).stream()
            .allMatch(node -> node.is("leaf", "container") && !node.has("status"));
  }

  private static boolean isFree(Node node) {
    return !node.isKey
        && node.downward()
            .noneMatch(
                below ->
                    (below.isNeeded && !below.isKey) || "true".equals(below.states.get("config")));
  }

  private static boolean mayBeRequired(Node node) {
    return !node.has("default")
        && node.upward()
            .noneMatch(above -> (above.is("case") && above.isNeeded) || isForeignAddition(above));
  }

  private static boolean isForeignAddition(Node node) {
    return node.parent.module != null && !node.parent.module.equals(node.module);
  }
}
