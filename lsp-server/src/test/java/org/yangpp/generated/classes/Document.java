package org.yangpp.generated.classes;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.yangpp.generated.Dice;
import org.yangpp.generated.classes.ModelNode.Constraint;
import org.yangpp.generated.classes.ModelNode.Kind;

/**
 * Data for a {@link Library}. It knows whether it is valid from the model's intent, not its text.
 */
public final class Document {
  /** An instance of a node, choices and cases included. A leaf's value is 0 if it is not given. */
  private static final class Item {
    final ModelNode node;
    final Item parent;
    final List<Item> children = new ArrayList<>();
    int value;

    Item(ModelNode node, Item parent) {
      this.node = node;
      this.parent = parent;
    }

    Stream<Item> all() {
      return Stream.concat(Stream.of(this), children.stream().flatMap(Item::all));
    }

    boolean hasData() {
      return all().anyMatch(item -> item.value > 0);
    }

    /** Its value, or its default if no other case of its choice has data. */
    int effective() {
      boolean takesDefault =
          value == 0
              && node.isDefault
              && parent.parent.children.stream()
                  .noneMatch(other -> other != parent && other.hasData());
      return takesDefault ? 5 : value;
    }
  }

  private final Dice dice;
  private final Item root;

  private Document(ModelNode top, Dice dice) {
    this.dice = dice;
    root = fill(new Item(top, null), 0);
  }

  static Document valid(ModelNode top, Dice dice) {
    Document document = new Document(top, dice);
    for (List<Item> wrong = document.wrong(); !wrong.isEmpty(); wrong = document.wrong()) {
      wrong.get(0).value = 0;
    }
    return document;
  }

  private Item fill(Item item, int entry) {
    for (ModelNode child : item.node.children) {
      int count = child.kind == Kind.LIST ? 1 + dice.below(2) : 1;
      for (int i = 1; i <= count; i++) {
        item.children.add(fill(new Item(child, item), child.kind == Kind.LIST ? i : entry));
      }
    }
    if (item.node.kind == Kind.LEAF) {
      item.value = item.node.isKey ? entry : dice.below(7);
    } else if (item.node.kind == Kind.CHOICE) {
      dice.pick(item.children).all().forEach(other -> other.value = 0);
    }
    return item;
  }

  /**
   * The JSON after one leaf has changed, for a change that has this outcome; null if none is found.
   */
  public String changed(boolean wantsValid) {
    List<Item> leafs =
        root.all()
            .filter(
                item ->
                    item.node.kind == Kind.LEAF
                        && !item.node.isKey
                        && item.parent.node.kind != Kind.CASE)
            .toList();
    for (int attempt = 0; attempt < 30; attempt++) {
      Item leaf = dice.pick(leafs);
      int old = leaf.value;
      leaf.value = dice.below(8);
      String json = wrong().isEmpty() == wantsValid ? toString() : null;
      leaf.value = old;
      if (json != null) {
        return json;
      }
    }
    return null;
  }

  private List<Item> wrong() {
    return root.all()
        .filter(item -> item.value > 0 && (isRepeat(item) || !meetsConstraint(item)))
        .toList();
  }

  private static boolean isRepeat(Item leaf) {
    if (!leaf.node.isUnique) {
      return false;
    }
    return above(leaf, leaf.node.list())
        .parent
        .all()
        .anyMatch(other -> other != leaf && other.node == leaf.node && other.value == leaf.value);
  }

  private static Item above(Item item, ModelNode node) {
    return item.node == node ? item : above(item.parent, node);
  }

  private static boolean meetsConstraint(Item leaf) {
    Constraint constraint = leaf.node.constraint;
    if (constraint == null) {
      return true;
    }
    ModelNode use = leaf.node;
    while (use.bindings == null) {
      use = use.parent;
    }
    ModelNode scope = constraint.point() == null ? use : use.bindings.get(constraint.point());
    ModelNode target = scope.find(constraint.target());
    Stream<Item> targets = nearest(leaf, target);
    if (constraint.picker() != 0) {
      List<Integer> keys = values(nearest(leaf, use.find(constraint.picker())));
      targets =
          targets.filter(
              item ->
                  above(item, target.list()).children.stream()
                      .anyMatch(key -> key.node.isKey && keys.contains(key.value)));
    }
    List<Integer> values = values(targets);
    return switch (constraint.test()) {
      case AT_MOST -> values.stream().allMatch(value -> leaf.value <= value);
      case ENABLED -> values.stream().anyMatch(value -> value > 3);
      case AMONG -> values.contains(leaf.value);
    };
  }

  /** The instances of a node below the nearest ancestor that has any. */
  private static Stream<Item> nearest(Item from, ModelNode wanted) {
    List<Item> found = from.all().filter(item -> item.node == wanted).toList();
    return found.isEmpty() ? nearest(from.parent, wanted) : found.stream();
  }

  private static List<Integer> values(Stream<Item> leafs) {
    return leafs.map(Item::effective).filter(value -> value > 0).toList();
  }

  @Override
  public String toString() {
    JsonObject json = new JsonObject();
    write(root, json, "m:");
    return json.toString();
  }

  private static void write(Item parent, JsonObject json, String qualifier) {
    for (Item item : parent.children.stream().filter(Item::hasData).toList()) {
      String name = qualifier + item.node.name;
      JsonObject inner = item.node.isData() ? new JsonObject() : json;
      write(item, inner, "");
      if (item.node.kind == Kind.LEAF) {
        json.addProperty(name, item.value);
      } else if (item.node.kind == Kind.CONTAINER) {
        json.add(name, inner);
      } else if (item.node.kind == Kind.LIST) {
        if (!json.has(name)) {
          json.add(name, new JsonArray());
        }
        json.getAsJsonArray(name).add(inner);
      }
    }
  }
}
