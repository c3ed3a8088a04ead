package org.yangpp.semantics.types;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.scope.Identities;

/** Tells whether one type may stand in for another: it derives from it, and allows no more. */
public final class TypeNarrowing {

  private TypeNarrowing() {}

  /**
   * How {@code type} goes beyond {@code promised}, which the text calls "it"; null if it does not.
   */
  public static @Nullable String difference(YangType type, YangType promised) {
    if (type.isFaulty() || promised.isFaulty()) {
      return null;
    }
    Statement typedef = promised.typedef();
    if (promised.builtin() == BuiltinType.UNION && typedef == null) {
      return strayMember(type, promised);
    }
    if (type.builtin() != promised.builtin() || (typedef != null && !derives(type, typedef))) {
      return "its type is '" + promised + "', and '" + type + "' does not derive from that";
    }
    if (type.fractionDigits() != promised.fractionDigits()) {
      return "it has "
          + promised.fractionDigits()
          + " fraction digits, not "
          + type.fractionDigits();
    }
    return Stream.of(
            intervals(type, promised),
            members(type, promised),
            patterns(type, promised),
            bases(type, promised),
            target(type, promised))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable String strayMember(YangType type, YangType union) {
    for (YangType member : type.alternatives()) {
      if (union.alternatives().stream().allMatch(allowed -> difference(member, allowed) != null)) {
        return "no member of its union allows all of '" + member + "'";
      }
    }
    return null;
  }

  private static boolean derives(YangType type, Statement wanted) {
    for (YangType at = type; at != null; at = at.base()) {
      Statement typedef = at.typedef();
      if (typedef != null && Definitions.same(typedef, wanted)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable String intervals(YangType type, YangType promised) {
    BigDecimal step = BigDecimal.ONE.movePointLeft(promised.fractionDigits());
    if (type.intervals().parts().stream()
        .allMatch(part -> promised.intervals().covers(part, step))) {
      return null;
    }
    boolean isLength = type.builtin() == BuiltinType.STRING || type.builtin() == BuiltinType.BINARY;
    return "its "
        + (isLength ? "length" : "range")
        + " is "
        + promised.intervals()
        + ", and this one's is "
        + type.intervals();
  }

  private static @Nullable String members(YangType type, YangType promised) {
    for (Map.Entry<String, YangType.Member> entry : type.members().entrySet()) {
      YangType.Member member = entry.getValue();
      YangType.Member wanted = promised.members().get(entry.getKey());
      if (wanted == null) {
        return "it has no " + member.statement();
      }
      if (wanted.number() != member.number()) {
        String noun = type.builtin() == BuiltinType.BITS ? "position" : "value";
        return "its %s has %s %d, and this one has %d"
            .formatted(member.statement(), noun, wanted.number(), member.number());
      }
    }
    return null;
  }

  private static @Nullable String patterns(YangType type, YangType promised) {
    for (YangType.PatternRule wanted : promised.patterns()) {
      if (type.patterns().stream()
          .noneMatch(
              own ->
                  own.inverted() == wanted.inverted()
                      && own.statement().value().equals(wanted.statement().value()))) {
        return "its " + wanted.statement() + " is missing here";
      }
    }
    return null;
  }

  private static @Nullable String bases(YangType type, YangType promised) {
    for (Statement base : promised.bases()) {
      if (type.bases().stream()
          .noneMatch(own -> Definitions.same(own, base) || Identities.derives(own, base))) {
        return "its base is " + base + ", and no base of this one derives from that";
      }
    }
    return null;
  }

  private static @Nullable String target(YangType type, YangType promised) {
    if (!targetName(type).equals(targetName(promised))) {
      return "its path leads to '" + targetName(promised) + "', not to '" + targetName(type) + "'";
    }
    return promised.requiresInstance() && !type.requiresInstance()
        ? "it requires an instance"
        : null;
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
