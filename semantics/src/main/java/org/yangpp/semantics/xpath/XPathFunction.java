package org.yangpp.semantics.xpath;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/**
 * A function that a YANG expression can call.
 *
 * @param parameters each as {@code type name}, with {@code ?} if it is optional or {@code *} if it
 *     repeats
 */
public record XPathFunction(
    String name, String result, List<String> parameters, Since since, String help) {
  /** The language that first has a function. */
  public enum Since {
    YANG_1_0,
    YANG_1_1,
    YANGPP,
    /** No standard: Tail-f's compilers, ConfD and NSO, have it. */
    TAIL_F
  }

  public static final String NODE_SET = "node-set";

  private static final XPathFunction COMPARE_VALUES =
      new XPathFunction(
          "compare",
          "number",
          List.of("object first", "object second"),
          Since.TAIL_F,
          "-1, 0 or 1, by the order of two values.");

  private static final Map<String, XPathFunction> ALL = new LinkedHashMap<>();

  static {
    Since v = Since.YANG_1_0;
    add(v, "boolean", "boolean", "The value as true or false.", "object value");
    add(v, "ceiling", "number", "Rounds up.", "number value");
    add(v, "concat", "string", "Joins strings.", "string first", "string second", "string more*");
    add(
        v,
        "contains",
        "boolean",
        "Whether the part occurs in the text.",
        "string text",
        "string part");
    add(v, "count", "number", "The number of nodes.", "node-set nodes");
    add(v, "current", NODE_SET, "The node that the expression starts from.");
    add(v, "false", "boolean", "Always false.");
    add(v, "floor", "number", "Rounds down.", "number value");
    add(v, "id", NODE_SET, "Elements by XML ID, of which YANG data has none.", "object ids");
    add(v, "lang", "boolean", "Whether xml:lang is this language.", "string language");
    add(v, "last", "number", "The size of the context.");
    add(v, "local-name", "string", "The first node's name without its prefix.", "node-set nodes?");
    add(v, "name", "string", "The first node's qualified name.", "node-set nodes?");
    add(v, "namespace-uri", "string", "The first node's namespace.", "node-set nodes?");
    add(
        v,
        "normalize-space",
        "string",
        "Trims the text and collapses its white space.",
        "string text?");
    add(v, "not", "boolean", "The opposite.", "boolean value");
    add(v, "number", "number", "The value as a number.", "object value?");
    add(v, "position", "number", "The position in the context, from 1.");
    add(v, "round", "number", "The nearest whole number.", "number value");
    add(
        v,
        "starts-with",
        "boolean",
        "Whether the text starts with the part.",
        "string text",
        "string part");
    add(v, "string", "string", "The value as a string.", "object value?");
    add(v, "string-length", "number", "The number of characters.", "string text?");
    add(
        v,
        "substring",
        "string",
        "A part of the text; the first character is 1.",
        "string text",
        "number start",
        "number length?");
    add(
        v,
        "substring-after",
        "string",
        "What follows the first occurrence of the part.",
        "string text",
        "string part");
    add(
        v,
        "substring-before",
        "string",
        "What precedes the first occurrence of the part.",
        "string text",
        "string part");
    add(v, "sum", "number", "The sum of the nodes' values.", "node-set nodes");
    add(
        v,
        "translate",
        "string",
        "Replaces characters one for one.",
        "string text",
        "string from",
        "string to");
    add(v, "true", "boolean", "Always true.");
    v = Since.YANG_1_1;
    add(
        v,
        "bit-is-set",
        "boolean",
        "Whether the first node has this bit set.",
        "node-set nodes",
        "string bit");
    add(
        v,
        "deref",
        NODE_SET,
        "The nodes that the first node's leafref or instance-identifier refers to.",
        "node-set nodes");
    add(
        v,
        "derived-from",
        "boolean",
        "Whether a node's identity derives from this one.",
        "node-set nodes",
        "string identity");
    add(
        v,
        "derived-from-or-self",
        "boolean",
        "Whether a node's identity is this one or derives from it.",
        "node-set nodes",
        "string identity");
    add(v, "enum-value", "number", "The value of the first node's enum.", "node-set nodes");
    add(
        v,
        "re-match",
        "boolean",
        "Whether the whole text matches an XSD pattern.",
        "string text",
        "string pattern");
    add(
        Since.YANGPP,
        "compare",
        "number",
        "-1, 0 or 1, by the order of two instances' keys.",
        "node-set first",
        "node-set second");
    v = Since.TAIL_F;
    add(
        v,
        "string-compare",
        "number",
        "-1, 0 or 1, by the order of two strings.",
        "string first",
        "string second");
    add(v, "min", "number", "The least of the nodes' values.", "node-set nodes");
    add(v, "max", "number", "The greatest of the nodes' values.", "node-set nodes");
    add(v, "avg", "number", "The mean of the nodes' values.", "node-set nodes");
    add(v, "band", "number", "Bitwise and.", "number first", "number second");
    add(v, "bor", "number", "Bitwise or.", "number first", "number second");
    add(v, "bxor", "number", "Bitwise exclusive or.", "number first", "number second");
    add(v, "bnot", "number", "Bitwise not.", "number value");
    add(
        v,
        "sort-by",
        NODE_SET,
        "The nodes in the order of a secondary index.",
        "node-set nodes",
        "string index");
  }

  private static void add(
      Since since, String name, String result, String help, String... parameters) {
    ALL.put(name, new XPathFunction(name, result, List.of(parameters), since, help));
  }

  public static @Nullable XPathFunction named(String name) {
    return ALL.get(name);
  }

  /** The function that a call means. YANG++ and Tail-f each have a {@code compare()}. */
  public static @Nullable XPathFunction calledBy(Expr.Call call, Statement statement) {
    XPathFunction function = named(call.function().toString());
    if (function == null
        || function.since != Since.YANGPP
        || statement.ancestor(Keyword.CLASS) != null) {
      return function;
    }
    boolean mayMeanInstances =
        statement.file().isYang11()
            && statement.module().settings().allowsClasses()
            && call.arguments().stream().allMatch(XPathFunction::selectsNodes)
            && (!importsTailF(statement.file()) || seesClasses(statement.module()));
    return mayMeanInstances ? function : COMPARE_VALUES;
  }

  /** Whether the file imports Tail-f's extensions, and so is written for its compilers. */
  public static boolean importsTailF(ModuleFile file) {
    return file.imports().stream()
        .map(ModuleFile.Import::module)
        .anyMatch(
            module -> module != null && module.namespace().equals("http://tail-f.com/yang/common"));
  }

  private static boolean seesClasses(YangModule module) {
    return !module.definitions(Keyword.CLASS).isEmpty()
        || module.closure().stream().anyMatch(each -> !each.definitions(Keyword.CLASS).isEmpty());
  }

  /** Whether an expression gives nodes, or may, and not a value. */
  public static boolean selectsNodes(Expr expr) {
    if (expr instanceof Expr.Call call) {
      XPathFunction function = named(call.function().toString());
      return function == null || function.result().equals(NODE_SET);
    }
    if (expr instanceof Expr.Binary binary) {
      return binary.operator() == Expr.Operator.UNION;
    }
    return !(expr instanceof Expr.Literal
        || expr instanceof Expr.Numeral
        || expr instanceof Expr.Negation);
  }

  /** Those of the standards and of YANG++, which are the ones to suggest. */
  public static Collection<XPathFunction> all() {
    return ALL.values().stream().filter(function -> function.since != Since.TAIL_F).toList();
  }

  /** Whether its second argument names an identity. */
  public static boolean takesIdentity(Expr.Call call) {
    return call.function().local().equals("derived-from")
        || call.function().local().equals("derived-from-or-self");
  }

  public boolean accepts(int argumentCount) {
    String last = parameters.isEmpty() ? "" : parameters.get(parameters.size() - 1);
    int required = parameters.size() - (last.endsWith("?") || last.endsWith("*") ? 1 : 0);
    return argumentCount >= required && (argumentCount <= parameters.size() || last.endsWith("*"));
  }

  /** As in {@code count(node-set nodes)}. */
  public String signature() {
    return name + "(" + String.join(", ", parameters) + ")";
  }
}
