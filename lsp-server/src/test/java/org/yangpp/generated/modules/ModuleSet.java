package org.yangpp.generated.modules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yangpp.generated.Dice;

/**
 * The modules of one seed, each of which imports those before it: a library of definitions, a base
 * with a submodule, a module that augments it, and one that deviates both.
 */
public final class ModuleSet {
  public static final List<String> MODULES = List.of("lib", "base", "ext", "dev");

  private final Choices choices;
  private final Dice dice;
  private final boolean isVersion11;
  private final List<Definition> definitions = new ArrayList<>(Definition.BUILT_IN);
  private final Node top = new Node(null, "top", null, null);
  private final Map<String, Text> files = new LinkedHashMap<>();
  private final Map<String, List<String>> features = new LinkedHashMap<>();

  /** Four of five sets have a slip. */
  public static ModuleSet of(int seed) {
    ModuleSet careful = new ModuleSet(new Choices(seed, -1));
    Dice dice = new Dice(~seed);
    return dice.oneIn(5)
        ? careful
        : new ModuleSet(new Choices(seed, dice.below(careful.choices.chances())));
  }

  private ModuleSet(Choices choices) {
    this.choices = choices;
    dice = choices.dice;
    MODULES.forEach(module -> features.put(module, new ArrayList<>()));
    isVersion11 = !dice.oneIn(5);
    define(scope("lib"), file("module", "lib", "lib"), "");

    Scope base = scope("base");
    Text part = file("submodule", "part", "base");
    define(base, part, "s");
    new NodeWriter(base).body(top, part, 1);
    Text whole = file("module", "base", "base");
    define(base, whole, "");
    new NodeWriter(base).body(top, whole, 3);
    augment(base, whole, dice.below(2));

    Scope ext = scope("ext");
    Text additions = file("module", "ext", "ext");
    define(ext, additions, "");
    augment(ext, additions, 1 + dice.below(3));

    Text deviations = file("module", "dev", "dev");
    for (int i = dice.below(6); i >= 0; i--) {
      deviate(scope("dev"), deviations);
    }
  }

  /** The text of each file, by its name. */
  public Map<String, String> files() {
    Map<String, String> texts = new LinkedHashMap<>();
    files.forEach((name, text) -> texts.put(name + ".yang", text.toString()));
    return texts;
  }

  public boolean hasSlip() {
    return choices.hasSlipped();
  }

  /** For each module, the features that one server supports. */
  public Map<String, List<String>> features() {
    return features;
  }

  private Scope scope(String module) {
    return new Scope(
        choices, module, isVersion11, MODULES.subList(0, MODULES.indexOf(module) + 1), definitions);
  }

  private Text file(String keyword, String name, String module) {
    Text text = new Text(keyword, name);
    text.add("yang-version", isVersion11 ? "1.1" : "1");
    if (name.equals(module)) {
      text.add("namespace", "urn:" + name);
      text.add("prefix", name);
    } else {
      text.add("belongs-to", module).add("prefix", module);
    }
    for (String imported : MODULES.subList(0, MODULES.indexOf(module))) {
      text.add("import", imported).add("prefix", imported);
    }
    if (name.equals("base")) {
      text.add("include", "part");
    }
    files.put(name, text);
    return text;
  }

  /** Every module defines the same names, so that only a prefix tells them apart. */
  private void define(Scope scope, Text file, String suffix) {
    for (String keyword : List.of("feature", "typedef", "grouping")) {
      for (int i = dice.below(3); i > 0; i--) {
        String name = keyword.substring(0, 1) + (dice.oneIn(4) && choices.slips() ? 1 : i + suffix);
        Text text = file.add(keyword, name);
        Node content = new Node(null, keyword, null, null);
        List<String> values = List.of();
        switch (keyword) {
          case "typedef" -> values = typedef(scope, text);
          case "grouping" -> new NodeWriter(scope).body(content, text, 1 + dice.below(2));
          default -> feature(scope, name, text);
        }
        boolean isDeprecated = !keyword.equals("grouping") && dice.oneIn(6);
        if (isDeprecated) {
          text.add("status", "deprecated");
        }
        if (keyword.equals("typedef")) {
          use(name, isDeprecated, file);
        }
        definitions.add(
            new Definition(keyword, scope.module(), name, isDeprecated, values, content));
      }
    }
  }

  /** yanglint compiles only the typedefs that are used. */
  private void use(String typedef, boolean isDeprecated, Text file) {
    Text leaf = file.add("leaf", dice.name("typed"));
    leaf.add("type", typedef);
    leaf.add("status", isDeprecated ? "deprecated" : "current");
  }

  private void feature(Scope scope, String name, Text feature) {
    String condition = dice.oneIn(3) ? scope.condition() : null;
    if (condition != null) {
      feature.add("if-feature", condition);
    } else if (dice.oneIn(2)) {
      features.get(scope.module()).add(name);
    }
  }

  /** Returns some values of the new type. */
  private List<String> typedef(Scope scope, Text text) {
    List<String> values;
    if (dice.oneIn(4)) {
      values = List.of("red", "blue");
      Text type = text.add("type", "enumeration");
      type.add("enum", "red");
      Text blue = type.add("enum", "blue");
      String condition = choices.sometimes(3, isVersion11) ? scope.condition() : null;
      if (condition != null) {
        blue.add("if-feature", condition);
        values = List.of("red");
      }
    } else {
      Definition parent = scope.anyType();
      values = parent.values();
      Text type = text.add("type", scope.name(parent));
      if (choices.sometimes(2, parent.isNumber())) {
        type.add("range", choices.slips() ? "-5..300" : "5..7");
        values = List.of("5", "7");
      }
    }
    if (dice.oneIn(4)) {
      text.add("default", choices.pick(Definition.VALUES, values::contains));
    }
    return values;
  }

  private void augment(Scope scope, Text file, int times) {
    for (int i = 0; i < times; i++) {
      new NodeWriter(scope).augment(top.below(), top, "/", file);
    }
  }

  private void deviate(Scope scope, Text file) {
    boolean removes = dice.oneIn(4);
    Node target =
        choices.pick(
            top.below(),
            node ->
                !removes
                    || node.downward()
                        .noneMatch(below -> below.isNeeded && !(below.isKey && below != node)));
    if (target == null) {
      return;
    }
    Properties properties = new Properties(scope);
    String keyword = choices.pick(Properties.DEVIABLE, found -> properties.allows(target, found));
    if (!removes && keyword == null) {
      return;
    }
    Text deviation = file.add("deviation", "/" + scope.path(target.wayFrom(top)));
    if (removes) {
      deviation.add("deviate", "not-supported");
      target.parent.children.remove(target);
      return;
    }
    String how =
        choices.pick(
            List.of("add", "replace", "delete"), found -> canDeviate(target, keyword, found));
    if (how.equals("delete")) {
      String stated = target.states.remove(keyword);
      deviation.add("deviate", how).add(keyword, stated == null ? "5" : stated);
    } else {
      properties.state(target, keyword, deviation.add("deviate", how));
    }
  }

  private static boolean canDeviate(Node target, String keyword, String how) {
    boolean repeats = List.of("must", "unique").contains(keyword);
    return switch (how) {
      case "add" -> repeats || !(target.has(keyword) || keyword.equals("type"));
      case "replace" -> !repeats && (target.has(keyword) || keyword.equals("type"));
      default -> target.has(keyword) && List.of("default", "units", "must").contains(keyword);
    };
  }
}
