package org.yangpp.generated.modules;

import java.util.List;

/**
 * A typedef, grouping, feature or identity; with no module, a built-in type.
 *
 * @param values of a type, some that it takes
 * @param content of a grouping, the root of its nodes
 */
record Definition(
    String keyword,
    String module,
    String name,
    boolean isDeprecated,
    List<String> values,
    Node content) {
  static final List<Definition> BUILT_IN =
      List.of(
          builtIn("string", "red", "5", "true"),
          builtIn("uint8", "5", "7", "200"),
          builtIn("int32", "5", "7", "-1", "200"),
          builtIn("boolean", "true", "false"));

  /** Each is right for some types and wrong for others. */
  static final List<String> VALUES = List.of("red", "blue", "5", "7", "-1", "200", "true", "false");

  private static Definition builtIn(String name, String... values) {
    return new Definition("typedef", null, name, false, List.of(values), null);
  }

  boolean isNumber() {
    return values.containsAll(List.of("5", "7"));
  }
}
