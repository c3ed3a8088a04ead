package org.yangpp.generated.modules;

import java.util.List;
import java.util.stream.Stream;
import org.yangpp.generated.Dice;

/**
 * Writes nodes, {@code uses} and augments. Their few names make the same name meet itself often.
 */
final class NodeWriter {
  private static final List<String> NAMES =
      List.of("a", "b", "c", "d", "e", "f", "g", "h", "i", "j");
  private static final List<String> KINDS =
      List.of(
          "leaf",
          "leaf",
          "leaf",
          "leafref",
          "leafref",
          "leaf-list",
          "container",
          "container",
          "list",
          "list",
          "choice",
          "uses",
          "uses",
          "uses",
          "anyxml",
          "action",
          "notification");
  private static final List<String> STATED =
      List.of(
          "config",
          "default",
          "mandatory",
          "min-elements",
          "max-elements",
          "presence",
          "unique",
          "units",
          "if-feature",
          "when");

  private final Scope scope;
  private final Choices choices;
  private final Dice dice;
  private final Properties properties;

  NodeWriter(Scope scope) {
    this.scope = scope;
    choices = scope.choices();
    dice = choices.dice;
    properties = new Properties(scope);
  }

  void body(Node parent, Text text, int depth) {
    if (parent.is("choice")) {
      Node branch = add(parent, "case");
      body(branch, text.add("case", branch.name), depth);
      return;
    }
    leaf(parent, text, "leaf");
    for (int i = dice.below(depth + 2); i > 0; i--) {
      String kind = dice.pick(KINDS);
      switch (kind) {
        case "uses" -> uses(parent, text, depth);
        case "leafref" -> leafref(parent, text);
        case "leaf", "leaf-list", "anyxml" -> leaf(parent, text, kind);
        case "action", "notification" -> operation(parent, text, kind);
        default -> inner(parent, text, kind, depth);
      }
    }
  }

  /** Adds to one of the nodes, by its path from {@code start}. */
  void augment(List<Node> targets, Node start, String lead, Text into) {
    Node target =
        choices.pick(
            targets,
            node -> node.is("container", "list", "choice", "case", "input", "notification"));
    if (target != null) {
      body(target, into.add("augment", lead + scope.path(target.wayFrom(start))), 1);
    }
  }

  private Node add(Node parent, String kind) {
    List<String> taken = parent.takenNames(scope.module());
    String name =
        dice.oneIn(4)
            ? choices.pick(NAMES, free -> !taken.contains(free))
            : NAMES.stream()
                .skip(dice.below(8))
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElse(null);
    return new Node(parent, kind, scope.module(), name == null ? dice.name("n") : name);
  }

  private void leaf(Node parent, Text into, String kind) {
    Node leaf = add(parent, kind);
    Text text = into.add(kind, leaf.name);
    if (!leaf.is("anyxml")) {
      properties.state(leaf, "type", text);
    }
    decorate(leaf, text);
    if (dice.oneIn(12)) {
      properties.state(leaf, "status", text);
    }
  }

  private void inner(Node parent, Text into, String kind, int depth) {
    if (depth <= 0) {
      return;
    }
    Node node = add(parent, kind);
    Text text = into.add(kind, node.name);
    if (dice.oneIn(6)) {
      properties.state(node, "config", text);
    }
    if (node.is("list") && !choices.sometimes(4, !node.isConfig())) {
      key(node, text);
    }
    body(node, text, depth - 1);
    if (node.is("choice")) {
      body(node, text, depth - 1);
    }
    decorate(node, text);
  }

  private void key(Node list, Text text) {
    Node key = add(list, "leaf");
    key.isKey = true;
    key.isNeeded = true;
    list.states.put("key", key.name);
    text.add("key", choices.slips() ? dice.pick(NAMES) : key.name);
    Text leaf = text.add("leaf", key.name);
    properties.state(key, "type", leaf);
    decorate(key, leaf);
  }

  private void operation(Node parent, Text into, String kind) {
    boolean isTop = parent.is("top");
    if (!choices.sometimes(1, isTop || (scope.isVersion11() && takesOperations(parent)))) {
      return;
    }
    Node node = add(parent, isTop && kind.equals("action") ? "rpc" : kind);
    Text text = into.add(node.kind, node.name);
    if (node.is("notification")) {
      body(node, text, 1);
    } else {
      body(new Node(node, "input", scope.module(), "input"), text.add("input", null), 1);
    }
  }

  private static boolean takesOperations(Node parent) {
    return parent.is("container", "list")
        && !parent.isInOperation()
        && parent.upward().noneMatch(node -> node.is("list") && !node.has("key"));
  }

  /** Slips of grammar are easy to see, so few of the chances go to them. */
  private void decorate(Node node, Text text) {
    for (String keyword : STATED) {
      boolean allows = properties.allows(node, keyword);
      if (!node.has(keyword) && choices.sometimes(allows ? 5 : 80, allows)) {
        properties.state(node, keyword, text);
      }
    }
  }

  private void leafref(Node parent, Text into) {
    Node target = choices.pick(parent.root().below(), node -> canReferTo(parent, node));
    if (target == null) {
      return;
    }
    target.isNeeded = true;
    Node leaf = add(parent, "leaf");
    leaf.type = target.type;
    leaf.isNeeded = true;
    Text text = into.add("leaf", leaf.name);
    text.add("type", "leafref").add("path", path(leaf, target));
    if (leaf.type != null && dice.oneIn(4)) {
      properties.state(leaf, "default", text);
    }
  }

  private static boolean canReferTo(Node parent, Node target) {
    return target.is("leaf", "leaf-list")
        && !target.isInOperation()
        && (target.isConfig() || !parent.isConfig())
        && target.upward().noneMatch(node -> node.has("status") || node.has("if-feature"));
  }

  private String path(Node leaf, Node target) {
    Node root = leaf.root();
    if (root.is("top") && dice.oneIn(2)) {
      return "/" + steps(leaf, inData(target.wayFrom(root).stream()));
    }
    Node common =
        leaf.parent
            .upward()
            .filter(node -> node.isInData() && node.below().contains(target))
            .findFirst()
            .orElse(root);
    int ups = inData(leaf.wayFrom(common).stream()).size() + (choices.slips() ? 1 : 0);
    return "../".repeat(ups) + steps(leaf, inData(target.wayFrom(common).stream()));
  }

  private String steps(Node leaf, List<Node> way) {
    return String.join(
        "/", way.stream().map(node -> scope.path(List.of(node)) + predicate(leaf, node)).toList());
  }

  private String predicate(Node leaf, Node list) {
    if (!list.has("key") || !dice.oneIn(2)) {
      return "";
    }
    Node key = choices.pick(list.children, node -> node.isKey);
    Node value =
        choices.pick(
            leaf.parent.children,
            node -> node != leaf && node.is("leaf") && canReferTo(leaf.parent, node));
    if (key == null || value == null) {
      return "";
    }
    value.isNeeded = true;
    return "[" + scope.path(List.of(key)) + " = current()/../" + scope.path(List.of(value)) + "]";
  }

  private static List<Node> inData(Stream<Node> way) {
    return way.filter(Node::isInData).toList();
  }

  private void uses(Node parent, Text into, int depth) {
    Definition grouping = scope.pick("grouping", found -> fits(found.content(), parent));
    if (grouping == null) {
      return;
    }
    Text text = into.add("uses", scope.name(grouping));
    List<Node> nodes =
        grouping.content().children.stream()
            .map(node -> node.copyInto(parent, scope.module()))
            .toList()
            .stream()
            .flatMap(Node::downward)
            .toList();
    for (Node target : nodes) {
      if (dice.oneIn(5)) {
        String keyword = choices.pick(Properties.REFINABLE, found -> refines(target, found));
        if (keyword != null) {
          properties.state(target, keyword, text.add("refine", scope.path(target.wayFrom(parent))));
        }
      }
    }
    if (depth > 0 && dice.oneIn(3)) {
      augment(nodes, parent, "", text);
    }
  }

  private boolean refines(Node target, String keyword) {
    return properties.allows(target, keyword)
        && (scope.isVersion11() || !keyword.equals("if-feature"));
  }

  private boolean fits(Node content, Node parent) {
    List<String> taken = parent.takenNames(scope.module());
    List<Node> all = content.below();
    boolean isAddition =
        parent.upward().anyMatch(node -> !node.module.equals(scope.module()) || node.isNeeded);
    return all.size() < 20
        && content.children.stream()
            .flatMap(Node::throughChoices)
            .noneMatch(node -> taken.contains(node.name))
        && (parent.isConfig()
            || all.stream().noneMatch(node -> "true".equals(node.states.get("config"))))
        && (!isAddition || all.stream().noneMatch(Node::isMandatory))
        && (takesOperations(parent) || all.stream().noneMatch(Node::isInOperation));
  }
}
