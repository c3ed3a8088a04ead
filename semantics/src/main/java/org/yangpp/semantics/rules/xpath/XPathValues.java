package org.yangpp.semantics.rules.xpath;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.edit.Imports;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Fixer;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Value;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.types.Values;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;
import org.yangpp.semantics.xpath.XPathFunction;

/** Holds the values in an expression to the types of the nodes that they meet. */
final class XPathValues {
  private XPathValues() {}

  /** Why these nodes can never equal {@code literal}; null if they can, or that is not known. */
  static @Nullable Fault comparisonFault(
      SchemaNode owner, Statement statement, List<SchemaNode> nodes, Expr.Literal literal) {
    // Comparing with '' is a common way to ask whether a leaf is set.
    if (nodes.size() != 1 || !nodes.get(0).kind().hasValue() || literal.value().isEmpty()) {
      return null;
    }
    List<YangType> types = Leafrefs.effectiveTypes(nodes.get(0));
    Name name = Name.of(literal.value());
    for (YangType type : types) {
      // The module of a prefix may be missing.
      boolean isJudged =
          type.builtin() == BuiltinType.IDENTITYREF
              ? !statement.file().declares(name.prefix())
                  || statement.file().moduleOf(name.prefix()) != null
              : type.builtin() == BuiltinType.ENUMERATION || type.builtin() == BuiltinType.BOOLEAN;
      if (!isJudged) {
        return null;
      }
    }
    Value value = Values.read(types, literal.value(), ValueScope.of(statement.file()));
    if (value.isValid()) {
      return null;
    }
    if (name.prefix() == null && name.isValid()) {
      // In a grouping, a bare name may also be in the module that uses it.
      if (Values.read(types, name.local(), ValueScope.of(owner.module().main())).isValid()) {
        return null;
      }
      Statement foreign = foreignIdentity(owner, statement, types, name.local());
      if (foreign != null) {
        return unprefixed(statement, literal, nodes.get(0), foreign);
      }
    }
    Collection<String> words =
        value.type().builtin() == BuiltinType.BOOLEAN
            ? ArgumentKind.BOOLEAN.words()
            : value.type().members().keySet();
    return inside(
            statement,
            literal,
            nodes.get(0) + " never equals '" + literal.value() + "', which " + value.problem())
        .guess(Spelling.closest(literal.value(), words))
        .see(nodes.get(0).statement(), "the node");
  }

  /** An identity of this name that fits, from the nearest import that has one. */
  private static @Nullable Statement foreignIdentity(
      SchemaNode owner, Statement statement, List<YangType> types, String name) {
    for (YangModule module :
        Iterables.concat(statement.module().imports(), owner.schema().modules())) {
      Statement identity = module.definitions(Keyword.IDENTITY).get(name);
      if (identity != null && Values.read(types, name, ValueScope.of(module.main())).isValid()) {
        return identity;
      }
    }
    return null;
  }

  private static Fault unprefixed(
      Statement statement, Expr.Literal literal, SchemaNode node, Statement identity) {
    AddPrefix fix = new AddPrefix(identity.module().name(), identity.module().main().prefix());
    String qualified =
        new Imports(statement.file()).name(fix.module(), fix.prefix(), identity.value());
    boolean isImported = statement.file().prefixOf(fix.module()) != null;
    return inside(
            statement,
            literal,
            node
                + " never equals '"
                + literal.value()
                + "', since an identity of module '"
                + fix.module()
                + "' has a prefix")
        .as(Code.UNPREFIXED_IDENTITY)
        .hint((isImported ? "write '" : "import that module, and write '") + qualified + "'")
        .see(identity, "the identity")
        .fix(fix);
  }

  private record AddPrefix(String module, String prefix) implements Fixer {
    @Override
    public List<Fix> fixes(Request request) {
      Imports imports = new Imports(request.file());
      String known = imports.prefixOf(module, prefix);
      Edit edit = Edit.insert(request.finding().range().start(), known + ":");
      return List.of(
          Fix.of("Add the prefix '" + known + "'", request.file(), imports.with(List.of(edit))));
    }
  }

  /** Why a function of RFC 7950, 10 has no result for the nodes of its first argument. */
  static @Nullable Fault callFault(Statement statement, Expr.Call call, List<SchemaNode> nodes) {
    if (XPathFunction.takesIdentity(call)) {
      return typesAmong(nodes, BuiltinType.IDENTITYREF).isEmpty()
          ? mismatch(statement, call, nodes, "identityref", "false").as(Code.XPATH_IDENTITY)
          : null;
    }
    return switch (call.function().local()) {
      case "enum-value" ->
          typesAmong(nodes, BuiltinType.ENUMERATION).isEmpty()
              ? mismatch(statement, call, nodes, "enumeration", "NaN")
              : null;
      case "deref" ->
          isReference(nodes)
              ? null
              : mismatch(statement, call, nodes, "leafref or instance-identifier", "empty");
      case "bit-is-set" -> bitFault(statement, call, nodes);
      case "compare" ->
          nodes.stream().allMatch(node -> node.kind().hasValue())
              ? XPathSyntaxRule.vendorFault(statement, call)
              : null;
      default -> null;
    };
  }

  /** Why {@code compare()} has no order for two instances. */
  static @Nullable Fault orderFault(
      Statement statement, Expr.Call call, SchemaNode first, SchemaNode second) {
    ClassInstance left = first.instance();
    ClassInstance right = second.instance();
    if (left == null
        || right == null
        || left.isBroken()
        || right.isBroken()
        || left.isComparableWith(right)) {
      return null;
    }
    return Fault.inValue(
        Code.XPATH_VALUE,
        statement,
        call.start(),
        call.end(),
        left.implemented()
            + " and "
            + right.implemented()
            + " do not have their keys from one class, so compare() is always NaN");
  }

  private static @Nullable Fault bitFault(
      Statement statement, Expr.Call call, List<SchemaNode> nodes) {
    List<YangType> types = typesAmong(nodes, BuiltinType.BITS);
    if (types.isEmpty()) {
      return mismatch(statement, call, nodes, "bits type", "false");
    }
    if (call.arguments().size() != 2 || !(call.arguments().get(1) instanceof Expr.Literal bit)) {
      return null;
    }
    for (YangType type : types) {
      if (type.isFaulty() || type.members().containsKey(bit.value())) {
        return null;
      }
    }
    return inside(statement, bit, nodes.get(0) + " has no bit '" + bit.value() + "'")
        .guess(Spelling.closest(bit.value(), types.get(0).members().keySet()));
  }

  private static boolean isReference(List<SchemaNode> nodes) {
    for (SchemaNode node : nodes) {
      YangType type = node.type();
      if (type != null && type.hasLeafref()) {
        return true;
      }
    }
    return !typesAmong(nodes, BuiltinType.INSTANCE_IDENTIFIER).isEmpty();
  }

  /** The types of the nodes that are, or may be, of this built-in type. */
  private static List<YangType> typesAmong(List<SchemaNode> nodes, BuiltinType wanted) {
    List<YangType> found = new ArrayList<>(1);
    for (SchemaNode node : nodes) {
      for (YangType type :
          node.kind().hasValue() ? Leafrefs.effectiveTypes(node) : List.<YangType>of()) {
        if (type.builtin() == wanted || type.builtin() == BuiltinType.UNKNOWN) {
          found.add(type);
        }
      }
    }
    return found;
  }

  private static Fault mismatch(
      Statement statement, Expr.Call call, List<SchemaNode> nodes, String wanted, String result) {
    Expr argument = call.arguments().get(0);
    return Fault.inValue(
        Code.XPATH_VALUE,
        statement,
        argument.start(),
        argument.end(),
        nodes.get(0) + " is no " + wanted + ", so " + call.function() + "() is always " + result);
  }

  private static Fault inside(Statement statement, Expr.Literal literal, String message) {
    return Fault.inValue(
        Code.XPATH_VALUE, statement, literal.start() + 1, literal.end() - 1, message);
  }
}
