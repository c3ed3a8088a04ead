package org.yangpp.semantics.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Makes a valid model at random, as the files of a {@link MarkedCase}: chains of classes over three
 * modules that all call themselves {@code p}, and a module {@code m} that uses them.
 */
final class HierarchyGenerator {
  private static final int MODULES = 3;
  private static final int USER = MODULES;
  private static final List<String> ROOT_KINDS =
      List.of("", "presence on;", "autokey;", "key name; leaf name { type string; }");

  /** A class as far as its chain goes; {@code leafs} are those that may still be changed. */
  private record Type(
      int module,
      String name,
      @Nullable Type parent,
      List<String> leafs,
      List<String> open,
      List<String> points) {}

  private final Random random;
  private final List<Type> types = new ArrayList<>();
  private final List<String> classMap = new ArrayList<>();
  private int names;

  HierarchyGenerator(long seed) {
    // Neighbouring seeds start alike.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  String model() {
    StringBuilder files = new StringBuilder();
    for (int module = 0; module <= USER; module++) {
      String name = module == USER ? "m" : "lib" + module;
      files.append(
          "--- %1$s.yang\nmodule %1$s { yang-version 1.1; namespace urn:%1$s; prefix p;\n"
              .formatted(name));
      for (int other = 0; other < module; other++) {
        files.append("import lib%d { prefix %s; }\n".formatted(other, prefix(module, other)));
      }
      files.append(module == USER ? uses() : definitions(module)).append("}\n");
    }
    return files + "--- yangpp.json\n{ \"classMap\": [" + String.join(", ", classMap) + "] }\n";
  }

  /** One prefix means different modules in different files. */
  private static String prefix(int from, int to) {
    return from == to ? "p" : "i" + (from - to);
  }

  private String definitions(int module) {
    StringBuilder text =
        new StringBuilder(
            """
            feature f; identity kind; identity best { base kind; }
            typedef level { type uint8 { range 1..%d; } }
            class limits { leaf top { type uint8; } }
            """
                .formatted(10 + module));
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      text.append(newClass(module));
    }
    return text.toString();
  }

  private String newClass(int module) {
    Type parent = types.isEmpty() || chance(4) ? null : pick(types);
    Type type =
        parent == null
            ? new Type(
                module, fresh("c"), null, new ArrayList<>(), new ArrayList<>(), new ArrayList<>())
            : new Type(
                module,
                fresh("c"),
                parent,
                new ArrayList<>(parent.leafs),
                new ArrayList<>(parent.open),
                new ArrayList<>(parent.points));
    StringBuilder body =
        new StringBuilder(parent == null ? pick(ROOT_KINDS) + "\n" : inheritance(type, parent));
    String anchor = fresh("anchor");
    body.append("leaf %s { type string; }\n".formatted(anchor));
    for (int count = random.nextInt(5); count > 0; count--) {
      body.append(member(type, anchor)).append('\n');
    }
    types.add(type);
    return "class " + type.name + " {\n" + body + "}\n";
  }

  private String inheritance(Type type, Type parent) {
    StringBuilder link = new StringBuilder(changes(type.leafs, type.module));
    StringBuilder concrete = new StringBuilder();
    for (String virtual : parent.open) {
      if (!chance(4)) {
        type.open.remove(virtual);
        String name = virtual.startsWith("box") ? virtual : fresh("real");
        link.append(
            name.equals(virtual)
                ? ""
                : "map-virtual %s { map-path %s; } ".formatted(virtual, name));
        concrete.append(
            name.equals(virtual)
                ? "container %s { leaf more { type p:level; } }\n".formatted(name)
                : "leaf " + name + ";\n");
      }
    }
    return "parent-class %s { %s}\n%s".formatted(nameOf(parent, type.module), link, concrete);
  }

  /** Takes some leafs out of the list, and refines or deviates them. */
  private String changes(List<String> leafs, int module) {
    StringBuilder text = new StringBuilder();
    while (!leafs.isEmpty() && chance(2)) {
      String leaf = leafs.remove(random.nextInt(leafs.size()));
      String library = prefix(module, random.nextInt(Math.min(module + 1, MODULES)));
      List<String> forms =
          List.of(
              "refine %s { default 3; if-feature %s:f; } ",
              "deviation %s { deviate replace { type %s:level; } } ",
              "deviation %s { deviate not-supported; } ");
      text.append(pick(forms).formatted(leaf, library));
    }
    return text.toString();
  }

  private String member(Type type, String anchor) {
    String name = fresh("n");
    String library = prefix(type.module, random.nextInt(type.module + 1));
    List<String> forms =
        List.of(
            "typedef %1$s { type %2$s:level; default 2; } leaf-list %1$s { type %1$s; }",
            "leaf %1$s { type identityref { base %2$s:kind; } default %2$s:best; must \". = '%2$s:best'\"; }",
            "container %1$s { when \"::/%3$s = 'x'\"; leaf to { type leafref { path \"::/%3$s\"; } } }",
            "choice %1$s { leaf %1$s-a { type string; must \"../p:%3$s\"; } case b { when \"%3$s\"; leaf %1$s-b { type empty; } } }",
            "grouping %1$s { leaf %1$s { type level; } } uses %1$s { when \"%3$s\"; if-feature f; }",
            "list %1$s { autokey; leaf a { type string; } must \"../%1$s[a = ::/%3$s]\"; }");
    return switch (random.nextInt(10)) {
      case 0, 1 -> {
        type.leafs.add(name);
        yield "leaf %s { type uint8; }".formatted(name);
      }
      case 2 -> {
        type.open.add(name);
        yield "virtual { leaf <%1$s> { type level; } } leaf %1$s-ref { type leafref { path ../%1$s; } }"
            .formatted(name);
      }
      case 3 -> {
        type.open.add("box" + name);
        yield "virtual { container box%s { leaf given { type level; } } }".formatted(name);
      }
      case 4 -> {
        type.points.add(name);
        yield "classref %2$s:limits::%1$s; leaf %1$s { type leafref { path %2$s:limits::%1$s/top; } }"
            .formatted(name, prefix(type.module, 0));
      }
      case 5 -> nested(type, name, anchor);
      default -> pick(forms).formatted(name, library, anchor);
    };
  }

  private String nested(Type holder, String name, String anchor) {
    List<Type> concrete = types.stream().filter(type -> type.open.isEmpty()).toList();
    if (concrete.isEmpty()) {
      return "";
    }
    Type inner = pick(concrete);
    inner.points.stream()
        .filter(point -> !holder.points.contains(point))
        .forEach(holder.points::add);
    return "uses-class %s { root-name %s; when \"%s\"; %s}"
        .formatted(
            nameOf(inner, holder.module),
            name,
            anchor,
            changes(new ArrayList<>(inner.leafs), holder.module));
  }

  private String uses() {
    StringBuilder text = new StringBuilder("uses-class " + prefix(USER, 0) + ":limits;\n");
    for (Type type : types) {
      if (type.open.isEmpty()) {
        text.append(use(type)).append('\n');
      }
    }
    return text.toString();
  }

  private String use(Type type) {
    String place = fresh("place");
    Type specified = type.parent != null && chance(2) ? type.parent : type;
    StringBuilder body = new StringBuilder("root-name it; ");
    StringJoiner bind = new StringJoiner(", ");
    for (String point : type.points) {
      if (specified.points.contains(point)) {
        body.append(
            "bind-classref %s { path %s; } "
                .formatted(point, pick(List.of("/p:limits", "../../limits"))));
      } else {
        bind.add("\"" + point + "\": \"/m:limits\"");
      }
    }
    body.append(changes(new ArrayList<>(type.leafs), USER));
    body.append(chance(3) ? "augment it { leaf extra { type string; } } " : "");
    if (!specified.name.equals(type.name)) {
      classMap.add(
          "{ \"specified\": \"lib%d:%s\", \"implemented\": \"lib%d:%s\", \"at\": \"/m:%s/it\", \"bind\": {%s} }"
              .formatted(specified.module, specified.name, type.module, type.name, place, bind));
    }
    List<String> places =
        List.of(
            "container %1$s { %2$s }",
            "container %1$s { choice how { case one { %2$s } } }",
            "grouping %1$s { %2$s } container %1$s { uses %1$s; }",
            "container %1$s; augment /p:%1$s { %2$s } augment /p:%1$s/p:it { leaf late { type string; } }");
    return pick(places)
        .formatted(place, "uses-class " + nameOf(specified, USER) + " { " + body + "}");
  }

  private static String nameOf(Type type, int from) {
    return prefix(from, type.module) + ":" + type.name;
  }

  private String fresh(String stem) {
    return stem + ++names;
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
