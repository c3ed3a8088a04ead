package org.yangpp.generated.classes;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yangpp.generated.Dice;
import org.yangpp.generated.classes.ModelNode.Constraint;
import org.yangpp.generated.classes.ModelNode.Kind;
import org.yangpp.generated.classes.ModelNode.Test;

/** Makes one class at random: its text, and the tree that the text is meant to give. */
final class ClassWriter {
  /** A class, with the classes that its reference points stand for. */
  record LeafType(
      int module, String name, LeafType parent, ModelNode root, Map<String, LeafType> points) {
    boolean isConcrete() {
      return root.all().noneMatch(node -> node.isPlaceholder);
    }

    boolean isA(LeafType other) {
      return name.equals(other.name) || (parent != null && parent.isA(other));
    }
  }

  private final Dice dice;
  private final List<LeafType> known;
  private final LeafType type;
  private final ModelNode root;
  private final StringBuilder mappings = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private final List<ModelNode> mapped = new ArrayList<>();
  private boolean mayAddPoints;

  /** {@code parent} may be null. */
  ClassWriter(Dice dice, List<LeafType> known, int module, LeafType parent) {
    this.dice = dice;
    this.known = known;
    root = parent != null ? parent.root.copy() : ModelNode.fresh(dice, Kind.CONTAINER);
    type =
        new LeafType(
            module,
            dice.name("class"),
            parent,
            root,
            new LinkedHashMap<>(parent == null ? Map.of() : parent.points));
  }

  LeafType type() {
    return type;
  }

  /** {@code finishes} asks for a concrete class. */
  String write(boolean finishes) {
    // Every class needs a concrete descendant without more points, to be bound to.
    mayAddPoints = !finishes;
    for (ModelNode node : root.all().filter(each -> each.isPlaceholder).toList()) {
      boolean isInMapped = node.way().stream().anyMatch(mapped::contains);
      if (!isInMapped && (finishes || dice.oneIn(2))) {
        map(node, finishes);
      }
    }
    if (type.parent == null) {
      body.append(declaration(root.add(ModelNode.fresh(dice, Kind.LEAF)), false));
    }
    for (int count = dice.below(finishes ? 2 : 5); count > 0; count--) {
      addMember(!finishes && !dice.oneIn(3));
    }
    String parent =
        type.parent == null
            ? ""
            : "parent-class %s { %s}\n".formatted(nameOf(type.parent), mappings);
    return "class %s {\n%s%s}\n".formatted(type.name, parent, body);
  }

  private String nameOf(LeafType other) {
    return Library.nameOf(other, type.module);
  }

  // Mappings

  private void map(ModelNode node, boolean finishes) {
    ModelNode oldParent = node.parent;
    String oldName = node.name;
    boolean staysInPlace =
        node.isKey || node.kind == Kind.CASE || node.list() != null || oldParent.kind == Kind.CASE;
    ModelNode holder = staysInPlace ? oldParent : root;
    boolean isVirtualAgain = !finishes && holder == root && dice.oneIn(3);
    String augment = holder == root ? "" : schemaPath(holder);
    String text = move(node, holder, isVirtualAgain, finishes);
    if (holder != root) {
      body.append("augment \"%s\" { %s}\n".formatted(augment, text));
    } else {
      body.append(isVirtualAgain ? "virtual { " + text + "}\n" : text + "\n");
    }
    if (oldParent == root && dice.oneIn(2)) {
      // This must not capture the paths that name the placeholder.
      ModelNode decoy = root.add(ModelNode.fresh(dice, Kind.LEAF));
      decoy.name = oldName;
      body.append(declaration(decoy, false));
    }
  }

  /** Maps a placeholder to a new node at some depth below {@code holder}, and declares that. */
  private String move(ModelNode node, ModelNode holder, boolean isVirtualAgain, boolean finishes) {
    int depth = node.isKey || node.kind == Kind.CASE ? 0 : dice.below(3);
    StringBuilder opening = new StringBuilder();
    ModelNode parent = holder;
    for (int i = 0; i < depth; i++) {
      parent = parent.add(ModelNode.fresh(dice, Kind.CONTAINER));
      parent.isPlaceholder = isVirtualAgain && i == 0;
      opening.append("container ").append(spelling(parent)).append(" { ");
    }
    String oldName = node.name;
    node.name = dice.name("to");
    node.isPlaceholder = isVirtualAgain;
    parent.add(node);
    mapped.add(node);
    mappings.append("map-virtual %s { map-path \"%s\"; } ".formatted(oldName, schemaPath(node)));
    StringBuilder inner = new StringBuilder();
    for (ModelNode child : List.copyOf(node.children)) {
      if (!isVirtualAgain && child.isPlaceholder && (finishes || dice.oneIn(2))) {
        inner.append(move(child, node, false, finishes));
      }
    }
    return "%s%s %s { %s} %s"
        .formatted(opening, node.keyword(), spelling(node), inner, "} ".repeat(depth));
  }

  static String schemaPath(ModelNode node) {
    return node.way().stream().map(step -> step.name).collect(joining("/"));
  }

  private static String spelling(ModelNode node) {
    return node.isPlaceholder ? "<" + node.name + ">" : node.name;
  }

  // New members

  private void addMember(boolean isVirtual) {
    if (mayAddPoints && dice.oneIn(6)) {
      addNested();
      return;
    }
    ModelNode member =
        root.add(
            ModelNode.fresh(
                dice,
                dice.pick(List.of(Kind.LEAF, Kind.LEAF, Kind.CONTAINER, Kind.LIST, Kind.CHOICE))));
    member.isPlaceholder = isVirtual;
    if (member.kind == Kind.CHOICE) {
      ModelNode usual = part(member, Kind.CASE, isVirtual);
      usual.isDefault = true;
      part(usual, Kind.LEAF, false).isDefault = true;
      part(part(member, Kind.CASE, false), Kind.LEAF, false);
    } else if (member.kind != Kind.LEAF) {
      part(member, Kind.LEAF, isVirtual).isKey = member.kind == Kind.LIST;
      part(member, Kind.LEAF, isVirtual).isUnique = member.kind == Kind.LIST;
      part(member, Kind.LEAF, isVirtual);
    }
    String text = declaration(member, true);
    body.append(isVirtual ? "virtual { " + text + "}\n" : text + "\n");
    body.append(declaration(root.add(ModelNode.fresh(dice, Kind.LEAF)), true));
  }

  private ModelNode part(ModelNode parent, Kind kind, boolean mayBePlaceholder) {
    ModelNode node = parent.add(ModelNode.fresh(dice, kind));
    node.isPlaceholder = mayBePlaceholder && dice.oneIn(2);
    return node;
  }

  private String declaration(ModelNode node, boolean mayConstrain) {
    StringBuilder text = new StringBuilder();
    for (ModelNode child : node.children) {
      text.append(child.isKey ? "key " + child.name + "; " : "");
      text.append(child.isUnique ? "unique " + child.name + "; " : "");
      text.append(child.isDefault && child.kind == Kind.CASE ? "default " + child.name + "; " : "");
    }
    node.children.forEach(child -> text.append(declaration(child, mayConstrain)));
    if (node.kind == Kind.LEAF) {
      boolean isFree = mayConstrain && !node.isKey && !node.isUnique && !node.isDefault;
      text.append(isFree && !dice.oneIn(3) ? constrained(node) : "type uint8; ");
      text.append(node.isDefault ? "default 5; " : "");
    }
    return "%s %s { %s} ".formatted(node.keyword(), spelling(node), text);
  }

  private String constrained(ModelNode leaf) {
    boolean isTarget =
        root.all()
            .anyMatch(
                node ->
                    node.constraint != null
                        && (node.constraint.target() == leaf.id
                            || node.constraint.picker() == leaf.id));
    if (isTarget) {
      return "type uint8; ";
    }
    String point = mayAddPoints && dice.oneIn(4) ? point() : null;
    ModelNode scope = point == null ? root : type.points.get(point).root;
    ModelNode target = dice.pick(plainLeafs(scope).stream().filter(node -> node != leaf).toList());
    Test test = dice.pick(List.of(Test.values()));
    ModelNode list = target.list();
    ModelNode picker =
        point == null && list != null && list != leaf.list() && dice.oneIn(2)
            ? dice.pick(
                plainLeafs(root).stream()
                    .filter(node -> node != leaf && node.list() == null)
                    .toList())
            : null;
    leaf.constraint = new Constraint(test, point, target.id, picker == null ? 0 : picker.id);
    String path;
    if (point != null) {
      path = nameOf(type.points.get(point)) + "::" + point + "/" + down(target.dataWay());
    } else {
      path =
          (list == null || list != leaf.list()) && dice.oneIn(3)
              ? "::/" + down(target.dataWay())
              : relative(leaf, target);
    }
    if (picker != null) {
      String key =
          list.children.stream().filter(child -> child.isKey).findFirst().orElseThrow().name;
      path =
          path.replace(
              list.name + "/",
              "%s[%s = current()/%s]/".formatted(list.name, key, relative(leaf, picker)));
    }
    return switch (test) {
      case AT_MOST -> "type uint8; must \"not(. > %s)\"; ".formatted(path);
      case ENABLED -> "type uint8; when \"%s > 3\"; ".formatted(path);
      case AMONG -> "type leafref { path \"%s\"; } ".formatted(path);
    };
  }

  /** Those without a constraint, so that no condition waits for another. */
  static List<ModelNode> plainLeafs(ModelNode root) {
    return root.all().filter(node -> node.kind == Kind.LEAF && node.constraint == null).toList();
  }

  /** A reference point, old or new; null if no class could be its target. */
  private String point() {
    List<LeafType> targets = known.stream().filter(other -> other.points.isEmpty()).toList();
    if (targets.isEmpty()) {
      return null;
    }
    String name = dice.name("point");
    type.points.put(name, dice.pick(targets));
    body.append("classref \"%s::%s\";\n".formatted(nameOf(type.points.get(name)), name));
    return name;
  }

  static String down(List<ModelNode> steps) {
    return steps.stream().map(step -> step.name).collect(joining("/"));
  }

  private static String relative(ModelNode from, ModelNode to) {
    List<ModelNode> up = from.dataWay();
    List<ModelNode> down = to.dataWay();
    int shared = 0;
    while (up.get(shared) == down.get(shared)) {
      shared++;
    }
    return "../".repeat(up.size() - shared) + down(down.subList(shared, down.size()));
  }

  /** Nests a class. Each of its points passes up, or is bound to a class nested beside it. */
  private void addNested() {
    List<LeafType> concrete = known.stream().filter(LeafType::isConcrete).toList();
    if (concrete.isEmpty()) {
      return;
    }
    LeafType inner = dice.pick(concrete);
    Map<String, Map<Integer, Integer>> bound = new HashMap<>();
    StringBuilder bindings = new StringBuilder();
    inner.points.forEach(
        (point, target) -> {
          List<LeafType> fitting =
              concrete.stream()
                  .filter(other -> other.isA(target) && other.points.isEmpty())
                  .toList();
          if (fitting.isEmpty() || dice.oneIn(2)) {
            type.points.put(point, target);
          } else {
            Map<Integer, Integer> ids = new HashMap<>();
            String name = nest(dice.pick(fitting), ids, Map.of(), "");
            bound.put(point, ids);
            bindings.append(
                "bind-classref %s { path \"%s%s\"; } "
                    .formatted(point, dice.pick(List.of("../", "::/")), name));
          }
        });
    nest(inner, new HashMap<>(), bound, bindings.toString());
  }

  /** Gives the copies new ids, since one class may be nested twice. */
  private String nest(
      LeafType inner,
      Map<Integer, Integer> ids,
      Map<String, Map<Integer, Integer>> bound,
      String bindings) {
    ModelNode copy = root.add(inner.root.copy());
    copy.name = dice.name("part");
    copy.all().forEach(node -> node.id = ids.computeIfAbsent(node.id, old -> dice.id()));
    for (ModelNode node : copy.all().filter(each -> each.constraint != null).toList()) {
      Constraint old = node.constraint;
      Map<Integer, Integer> targets = old.point() == null ? ids : bound.get(old.point());
      if (targets != null) {
        node.constraint =
            new Constraint(
                old.test(), null, targets.get(old.target()), ids.getOrDefault(old.picker(), 0));
      }
    }
    body.append(
        "uses-class %s { root-name %s; %s}\n".formatted(nameOf(inner), copy.name, bindings));
    return copy.name;
  }
}
