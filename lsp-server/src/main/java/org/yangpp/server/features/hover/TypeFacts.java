package org.yangpp.server.features.hover;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;

/** Describes a type as it is in effect. */
final class TypeFacts {
  private final Markup out;

  TypeFacts(Markup out) {
    this.out = out;
  }

  /** {@code node} is where to follow its leafrefs from, if that is known. */
  void describe(YangType declared, @Nullable SchemaNode node) {
    out.fact("Type", chain(declared));
    details(declared, node);
  }

  /** The same without the type's name. */
  void details(YangType declared, @Nullable SchemaNode node) {
    restrictions(declared);
    if (node == null || !declared.hasLeafref()) {
      return;
    }
    for (YangType type : declared.alternatives()) {
      SchemaNode target = Leafrefs.target(node, type);
      if (target != null) {
        out.fact("Refers to", out.code(target.path()));
        List<YangType> effective = Leafrefs.effectiveTypes(target);
        out.fact("Its type", String.join(", or ", effective.stream().map(this::chain).toList()));
        if (effective.size() == 1) {
          restrictions(effective.get(0));
        }
      }
    }
  }

  private String chain(YangType type) {
    List<YangType> links = new ArrayList<>();
    for (YangType at = type; at != null; at = at.base()) {
      links.add(at);
    }
    return out.codes(links, " → ");
  }

  private void restrictions(YangType type) {
    BuiltinType builtin = type.builtin();
    if (builtin.takes(Keyword.RANGE, true, true)) {
      out.fact("Range", out.code(type.intervals()));
    } else if (type.intervals().statement() != null) {
      out.fact(
          "Length", out.code(type.intervals().toString().replace("18446744073709551615", "max")));
    }
    for (YangType.PatternRule rule : type.patterns()) {
      out.fact(rule.inverted() ? "Must not match" : "Pattern", out.code(rule.statement().value()));
    }
    out.fact(
        builtin == BuiltinType.BITS ? "Bits" : "Values", out.codes(type.members().keySet(), ", "));
    out.fact("Derived from", out.codes(type.bases().stream().map(Statement::value).toList(), ", "));
    out.fact("One of", builtin == BuiltinType.UNION ? out.codes(type.alternatives(), ", ") : "");
    out.fact("Leafref path", type.path() == null ? "" : out.code(type.path().value()));
  }
}
