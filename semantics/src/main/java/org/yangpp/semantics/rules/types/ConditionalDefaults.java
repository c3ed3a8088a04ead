package org.yangpp.semantics.rules.types;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Features;
import org.yangpp.semantics.types.Value;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.types.Values;
import org.yangpp.semantics.types.YangType;

/** A default is there whatever the features, so its value must be too (RFC 7950, 7.6.4). */
final class ConditionalDefaults {
  private ConditionalDefaults() {}

  /** The warning for a valid value that depends on any feature. */
  static @Nullable Fault fault(Statement given, Value value) {
    for (Statement definition : value.definitions()) {
      if (definition.first(Keyword.IF_FEATURE) != null) {
        return Fault.at(
                Code.CONDITIONAL_DEFAULT,
                given,
                "the default cannot be " + definition + ", which depends on a feature")
            .see(definition, "has an 'if-feature'");
      }
    }
    return null;
  }

  /** The error for a node that stays while the settings disable the value of its default. */
  static @Nullable Fault disabled(SchemaNode node, Statement given, List<YangType> types) {
    Features features = node.schema().features();
    if (!features.areRestricted() || Nodes.isKey(node) || !Nodes.isPresent(node)) {
      return null;
    }
    Statement disabled = null;
    for (YangType type : types) {
      Value value = Values.read(type, given.value(), ValueScope.of(given.file()));
      if (value.isValid()) {
        disabled = firstDisabled(features, value.definitions());
        if (disabled == null) {
          return null;
        }
      }
    }
    if (disabled == null) {
      return null;
    }
    // A typedef is not at fault for the nodes that are enabled.
    Statement type = node.property(Keyword.TYPE);
    Statement place = given.parent().is(Keyword.TYPEDEF) && type != null ? type : given;
    return Fault.at(
            Code.INVALID_DEFAULT,
            place,
            "the default of " + node + " needs " + disabled + ", whose feature is disabled")
        .hint("choose another default, or give the node the same 'if-feature'")
        .see(disabled, "has an 'if-feature'");
  }

  private static @Nullable Statement firstDisabled(Features features, List<Statement> definitions) {
    for (Statement definition : definitions) {
      if (!features.allow(definition.children())) {
        return definition;
      }
    }
    return null;
  }
}
