package org.yangpp.generated.classes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.yangpp.generated.Dice;
import org.yangpp.generated.classes.ClassWriter.LeafType;
import org.yangpp.generated.classes.ModelNode.Constraint;
import org.yangpp.generated.classes.ModelNode.Kind;

/**
 * A valid class library over three modules, and a module {@code m} that uses it. It has
 * placeholders that are mapped deep and twice, nested classes, bindings and a class map, with
 * constraints that lead through all of them.
 */
public final class Library {
  private static final int USER = 3;

  private final Dice dice;
  private final List<LeafType> types = new ArrayList<>();
  private final Map<String, String> files = new LinkedHashMap<>();
  private final StringJoiner classMap = new StringJoiner(",\n");
  private final ModelNode top;
  private final ModelNode site;
  private final StringBuilder topText = new StringBuilder();
  private final StringBuilder siteText = new StringBuilder();

  public Library(long seed) {
    dice = new Dice(seed);
    for (int module = 0; module < USER; module++) {
      StringBuilder text = new StringBuilder();
      for (int count = 1 + dice.below(2); count > 0; count--) {
        text.append(
            addClass(module, types.isEmpty() || dice.oneIn(4) ? null : dice.pick(types), false));
      }
      for (int i = 0; i < types.size() && module == USER - 1; i++) {
        LeafType type = types.get(i);
        text.append(type.isConcrete() ? "" : addClass(module, type, true));
      }
      addFile("lib" + module, module, text.toString());
    }
    top = ModelNode.fresh(dice, Kind.CONTAINER);
    site = top.add(ModelNode.fresh(dice, Kind.LIST));
    site.name = "site";
    ModelNode key = site.add(ModelNode.fresh(dice, Kind.LEAF));
    key.isKey = true;
    for (int count = 0; count < 2; count++) {
      use(dice.pick(types.stream().filter(LeafType::isConcrete).toList()), site, true);
    }
    addFile(
        "m",
        USER,
        "list site { key %1$s; leaf %1$s { type uint8; }\n%2$s}\n%3$s"
            .formatted(key.name, siteText, topText));
    files.put("yangpp.json", "{ \"classMap\": [\n" + classMap + "] }\n");
  }

  /** By their names. */
  public Map<String, String> files() {
    return files;
  }

  /** A valid document at random, whose {@link Document#changed changes} may be invalid. */
  public Document document() {
    return Document.valid(top, dice);
  }

  private String addClass(int module, LeafType parent, boolean finishes) {
    ClassWriter writer = new ClassWriter(dice, List.copyOf(types), module, parent);
    String text = writer.write(finishes);
    types.add(writer.type());
    return text;
  }

  private void addFile(String name, int module, String body) {
    StringBuilder text =
        new StringBuilder(
            "module %1$s { yang-version 1.1; namespace urn:%1$s; prefix p;\n".formatted(name));
    for (int other = 0; other < module; other++) {
      text.append("import lib%d { prefix i%d; }\n".formatted(other, module - other));
    }
    files.put(name + ".yang", text + body + "}\n");
  }

  /** One prefix means different modules in different files. */
  static String nameOf(LeafType type, int from) {
    return (from == type.module() ? "" : "i" + (from - type.module()) + ":") + type.name();
  }

  /** A final use, perhaps of an ancestor that the class map replaces. */
  private ModelNode use(LeafType type, ModelNode parent, boolean mayBeMapped) {
    LeafType specified = type;
    while (mayBeMapped && specified.parent() != null && dice.oneIn(2)) {
      specified = specified.parent();
    }
    ModelNode root = parent.add(type.root().copy());
    root.name = dice.name("use");
    root.bindings = new LinkedHashMap<>();
    StringBuilder body = new StringBuilder();
    StringJoiner bind = new StringJoiner(", ");
    for (Map.Entry<String, LeafType> point : type.points().entrySet()) {
      List<LeafType> fitting =
          types.stream()
              .filter(
                  other ->
                      other.isConcrete() && other.isA(point.getValue()) && other.points().isEmpty())
              .toList();
      ModelNode bound = use(dice.pick(fitting), dice.pick(List.of(top, site)), false);
      root.bindings.put(point.getKey(), bound);
      String path = bound.parent == site ? "../" : "/m:";
      if (specified.points().containsKey(point.getKey())) {
        body.append(
            "bind-classref %s { path \"%s\"; } "
                .formatted(point.getKey(), path.replace("m:", "p:") + bound.name));
      } else {
        bind.add("\"%s\": \"%s\"".formatted(point.getKey(), path + bound.name));
      }
    }
    if (!specified.name().equals(type.name())) {
      classMap.add(
          "{ \"specified\": \"lib%d:%s\", \"implemented\": \"lib%d:%s\", \"at\": \"/m:site/%s\", \"bind\": {%s} }"
              .formatted(
                  specified.module(),
                  specified.name(),
                  type.module(),
                  type.name(),
                  root.name,
                  bind));
    }
    StringBuilder text = parent == site ? siteText : topText;
    text.append(
        "uses-class %s { root-name %s; %s}\n".formatted(nameOf(specified, USER), root.name, body));
    if (mayBeMapped) {
      addOutsider(root, specified);
    }
    return root;
  }

  /** A leaf outside the class, whose path names a node as the specified class has it. */
  private void addOutsider(ModelNode root, LeafType specified) {
    ModelNode target = dice.pick(ClassWriter.plainLeafs(specified.root()));
    ModelNode leaf = site.add(ModelNode.fresh(dice, Kind.LEAF));
    leaf.constraint = new Constraint(ModelNode.Test.AT_MOST, "it", target.id, 0);
    leaf.bindings = Map.of("it", root);
    siteText.append(
        "leaf %s { type uint8; must \"not(. > ../%s/%s)\"; }\n"
            .formatted(leaf.name, root.name, ClassWriter.down(target.dataWay())));
  }
}
