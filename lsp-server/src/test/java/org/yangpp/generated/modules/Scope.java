package org.yangpp.generated.modules;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * How one module names things.
 *
 * @param modules those that it may name, itself included; a module's prefix is its name
 */
record Scope(
    Choices choices,
    String module,
    boolean isVersion11,
    List<String> modules,
    List<Definition> definitions) {
  String name(String owner, String name) {
    if (owner == null) {
      return name;
    }
    if (choices.dice.oneIn(6) && choices.slips()) {
      return choices.dice.oneIn(2) ? name : choices.dice.pick(modules) + ":" + name;
    }
    return owner.equals(module) && !choices.dice.oneIn(4) ? name : owner + ":" + name;
  }

  String name(Definition definition) {
    return name(definition.module(), definition.name());
  }

  String path(List<Node> way) {
    return way.stream().map(node -> name(node.module, node.name)).collect(Collectors.joining("/"));
  }

  /** A definition that something current may use, or null. */
  Definition pick(String keyword, Predicate<Definition> fits) {
    return choices.pick(
        definitions.stream().filter(found -> found.keyword().equals(keyword)).toList(),
        found -> fits.test(found) && !(found.isDeprecated() && module.equals(found.module())));
  }

  Definition anyType() {
    return pick("typedef", type -> true);
  }

  String valueOf(Definition type) {
    return choices.pick(Definition.VALUES, type.values()::contains);
  }

  /** The argument of an {@code if-feature}, or null. */
  String condition() {
    Definition feature = pick("feature", any -> true);
    if (feature == null) {
      return null;
    }
    String name = name(feature);
    return choices.sometimes(4, isVersion11) ? name + " or not " + name : name;
  }
}
