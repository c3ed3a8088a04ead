package org.yangpp.semantics.schema;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.scope.Identities;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Intervals;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.YangType;

/** Holds what a concrete node restates to what its virtual object says. */
final class RestatedProperties {
  private RestatedProperties() {}

  static List<Fault> faults(SchemaNode node, SchemaNode virtual) {
    List<Fault> faults = new ArrayList<>();
    for (Keyword keyword : List.of(Keyword.TYPE, Keyword.KEY, Keyword.CONFIG)) {
      Statement restated = node.property(keyword);
      Statement promised = virtual.property(keyword);
      if (restated != null
          && promised != null
          && !Nodes.isAmendment(promised)
          && !Nodes.isAmendment(restated)
          && !agrees(restated, promised)) {
        faults.add(
            Fault.at(
                    Code.VIRTUAL_MISMATCH,
                    restated,
                    restated + " contradicts " + promised + " of virtual " + virtual)
                .hint(
                    "leave it out, or change the virtual object with a deviation under 'parent-class'")
                .see(promised, "the virtual object's " + keyword));
      }
    }
    return faults;
  }

  private static boolean agrees(Statement restated, Statement promised) {
    return switch (restated.keyword()) {
      case TYPE -> narrows(Types.of(restated), Types.of(promised));
      case KEY -> keyNames(restated).equals(keyNames(promised));
      default -> restated.value().equals(promised.value());
    };
  }

  /** The names that a {@code key} lists, without prefixes. */
  static List<String> keyNames(Statement key) {
    List<String> names = new ArrayList<>();
    for (NodeId id : ParsedArguments.nodeIds(key)) {
      for (Name step : id.steps()) {
        names.add(Name.withoutBrackets(step.local()));
      }
    }
    return names;
  }

  /** Whether {@code type} is {@code promised} or is derived from it, and allows no more than it. */
  private static boolean narrows(YangType type, YangType promised) {
    if (type.isFaulty() || promised.isFaulty()) {
      return true;
    }
    if (promised.builtin() == BuiltinType.UNION && promised.typedef() == null) {
      return type.alternatives().stream()
          .allMatch(
              member ->
                  promised.alternatives().stream().anyMatch(allowed -> narrows(member, allowed)));
    }
    Statement wanted = promised.typedef();
    boolean derives = wanted == null;
    for (YangType at = type; at != null && wanted != null; at = at.base()) {
      Statement typedef = at.typedef();
      derives |= typedef != null && Definitions.same(typedef, wanted);
    }
    BigDecimal step = BigDecimal.ONE.movePointLeft(promised.fractionDigits());
    for (Intervals.Interval part : type.intervals().parts()) {
      derives &= promised.intervals().covers(part, step);
    }
    return derives
        && type.builtin() == promised.builtin()
        && type.fractionDigits() == promised.fractionDigits()
        && promised.members().keySet().containsAll(type.members().keySet())
        && patternsOf(type).containsAll(patternsOf(promised))
        && promised.bases().stream().allMatch(base -> staysBelow(type, base))
        && targetName(type).equals(targetName(promised));
  }

  private static List<String> patternsOf(YangType type) {
    return type.patterns().stream()
        .map(rule -> rule.inverted() + " " + rule.statement().value())
        .toList();
  }

  private static boolean staysBelow(YangType identityref, Statement base) {
    return identityref.bases().stream()
        .anyMatch(own -> Definitions.same(own, base) || Identities.derives(own, base));
  }

  /** Only its last step, since a leafref can spell the way to one node in many ways. */
  private static String targetName(YangType type) {
    Statement path = type.path();
    Name last =
        path != null
                && ParsedArguments.xpath(path).expr() instanceof Expr.Location location
                && !location.steps().isEmpty()
            ? location.steps().get(location.steps().size() - 1).name()
            : null;
    return last == null ? "" : last.local();
  }
}
