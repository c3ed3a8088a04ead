package org.yangpp.semantics.types;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.RangeList;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.pattern.XsdPattern;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.scope.Identities;

/** Reads the lexical form of each built-in type and holds it to the restrictions (RFC 7950, 9). */
public final class Values {
  private static final int LONGEST_LISTING = 8;
  private static final int LONGEST_INTEGER = 100;

  private final YangType type;
  private final String text;
  private final ValueScope scope;

  private Values(YangType type, String text, ValueScope scope) {
    this.type = type;
    this.text = text;
    this.scope = scope;
  }

  /**
   * Reads {@code text} as the first of these types, of which there is at least one, that it fits.
   */
  public static Value read(List<YangType> alternatives, String text, ValueScope scope) {
    Set<String> names = new LinkedHashSet<>();
    for (YangType type : alternatives) {
      Value value = read(type, text, scope);
      if (value.isValid() || alternatives.size() == 1) {
        return value;
      }
      names.add(type.toString());
    }
    return new Value(
        alternatives.get(0), text, "fits none of the union's types: " + listing(names), null);
  }

  /**
   * Reads {@code text} as a type that is no union. A leafref, which this cannot follow, takes all.
   */
  public static Value read(YangType type, String text, ValueScope scope) {
    Values reader = new Values(type, text, scope);
    return type.isFaulty() ? reader.valid(text) : reader.read();
  }

  private Value read() {
    return switch (type.builtin()) {
      case STRING -> string();
      case BINARY -> binary();
      case BITS -> bits();
      case DECIMAL64 -> decimal();
      case ENUMERATION -> enumeration();
      case IDENTITYREF -> identity();
      case INSTANCE_IDENTIFIER -> instanceIdentifier();
      case INT8, INT16, INT32, INT64, UINT8, UINT16, UINT32, UINT64 -> integer();
      case LEAFREF, UNION, UNKNOWN -> valid(text);
      case BOOLEAN ->
          text.equals("true") || text.equals("false")
              ? valid(text)
              : wrong("is not 'true' or 'false'", null);
      case EMPTY ->
          text.isEmpty() && !scope.isInModule()
              ? valid(text)
              : wrong("is a value, and type empty has none", null);
    };
  }

  private Value string() {
    Value length = length(text.codePointCount(0, text.length()), "characters");
    if (length != null) {
      return length;
    }
    for (YangType.PatternRule rule : type.patterns()) {
      XsdPattern pattern = Patterns.of(rule.statement());
      XsdPattern.Verdict verdict = pattern.judge(text);
      XsdPattern.Verdict wanted =
          rule.inverted() ? XsdPattern.Verdict.MISMATCH : XsdPattern.Verdict.MATCH;
      if (pattern.problem() == null && verdict != wanted) {
        return wrong(mismatch(pattern, verdict), rule.statement());
      }
    }
    return valid(text);
  }

  private String mismatch(XsdPattern pattern, XsdPattern.Verdict verdict) {
    String shown = pattern.source().length() > 60 ? "of type '" + type + "'" : "'" + pattern + "'";
    return switch (verdict) {
      case MATCH -> "matches the inverted pattern " + shown;
      case TOO_COSTLY -> "takes more work than the limit to match with the pattern " + shown;
      case MISMATCH ->
          "does not match the pattern "
              + shown
              + (!pattern.anchors().isEmpty() && pattern.withoutAnchors().matches(text)
                  ? ", in which '^' and '$' are plain characters, not anchors"
                  : "");
    };
  }

  private Value binary() {
    String packed = text.replace("\n", "").replace("\r", "").replace(" ", "").replace("\t", "");
    try {
      byte[] bytes = Base64.getDecoder().decode(packed);
      if (packed.length() % 4 != 0) {
        return wrong("is not Base64: it lacks its '=' padding", null);
      }
      Value length = length(bytes.length, "bytes");
      return length != null ? length : valid(Base64.getEncoder().encodeToString(bytes));
    } catch (IllegalArgumentException malformed) {
      return wrong("is not Base64", null);
    }
  }

  private @Nullable Value length(int length, String unit) {
    Intervals allowed = type.intervals();
    return allowed.statement() == null || allowed.contains(BigDecimal.valueOf(length))
        ? null
        : wrong(
            "has " + length + " " + unit + ", outside the length " + allowed, allowed.statement());
  }

  private Value integer() {
    String number = text.strip();
    int first = number.startsWith("-") || number.startsWith("+") ? 1 : 0;
    int radix = 10;
    if (scope.isInModule() && number.startsWith("0", first) && number.length() > first + 1) {
      radix = Character.toLowerCase(number.charAt(first + 1)) == 'x' ? 16 : 8;
    }
    String digits = number.substring(radix == 16 ? first + 2 : first);
    boolean wellFormed = !digits.isEmpty() && digits.length() <= LONGEST_INTEGER;
    for (int i = 0; i < digits.length() && wellFormed; i++) {
      wellFormed = digits.charAt(i) < 128 && Character.digit(digits.charAt(i), radix) >= 0;
    }
    if (!wellFormed) {
      return wrong(
          radix == 8 ? "starts with 0 but is not an octal number" : "is not a whole number", null);
    }
    BigDecimal value =
        digits.length() < 15
            ? BigDecimal.valueOf(Long.parseLong(digits, radix))
            : new BigDecimal(new BigInteger(digits, radix));
    value = number.startsWith("-") ? value.negate() : value;
    return inRange(value, value.toPlainString());
  }

  private Value decimal() {
    BigDecimal written = RangeList.number(text.strip());
    if (written == null) {
      return wrong("is not a decimal number", null);
    }
    BigDecimal value = written.stripTrailingZeros();
    if (value.scale() > type.fractionDigits()) {
      return wrong("has more than " + type.fractionDigits() + " fraction digits", null);
    }
    return inRange(value, value.setScale(Math.max(1, value.scale())).toPlainString());
  }

  private Value inRange(BigDecimal value, String canonical) {
    Intervals allowed = type.intervals();
    return allowed.contains(value)
        ? valid(canonical)
        : wrong("is outside the range " + allowed, allowed.statement());
  }

  private Value enumeration() {
    YangType.Member member = type.members().get(text);
    return member == null
        ? wrong("is not one of the enums " + listing(type.members().keySet()), null)
        : new Value(type, text, null, member.statement());
  }

  private Value bits() {
    Map<Long, String> set = new TreeMap<>();
    for (String name :
        text.replace('\n', ' ').replace('\t', ' ').replace('\r', ' ').split(" ", -1)) {
      YangType.Member member = type.members().get(name);
      if (member == null && !name.isEmpty()) {
        return wrong(
            "names '"
                + name
                + "', which is not one of the bits "
                + listing(type.members().keySet()),
            null);
      }
      if (member != null && set.put(member.number(), name) != null) {
        return wrong("names the bit '" + name + "' twice", null);
      }
    }
    return valid(String.join(" ", set.values()));
  }

  private Value identity() {
    Name name = Name.of(text);
    YangModule module = name.isValid() ? scope.moduleOf(name.prefix()) : null;
    if (module == null) {
      return wrong(
          name.isValid() ? "has a prefix that stands for no module" : "is not an identity's name",
          null);
    }
    Statement identity = module.definitions(Keyword.IDENTITY).get(name.local());
    if (identity == null) {
      return module.isComplete()
          ? wrong("is not an identity of module '" + module + "'", null)
          : valid(text);
    }
    for (Statement base : type.bases()) {
      if (!Identities.derives(identity, base) && !Identities.hasUnknownBase(identity)) {
        return wrong(
            Definitions.same(identity, base)
                ? "is the base itself, not an identity derived from it"
                : "does not derive from " + base,
            base);
      }
    }
    return new Value(type, module.name() + ":" + name.local(), null, identity);
  }

  private Value instanceIdentifier() {
    XPath path = XPath.parse(text);
    if (path.error() != null
        || !(path.expr() instanceof Expr.Location location)
        || !(location.from() instanceof Expr.Root)
        || location.steps().isEmpty()) {
      return wrong("is not an absolute path to a data node", null);
    }
    for (Expr.Step step : location.steps()) {
      Name name = step.name();
      if (name == null || step.test() != Expr.Test.NAME || step.axis() != Expr.Axis.CHILD) {
        return wrong("has a step that is not a node's name", null);
      }
      if (scope.isInModule() && (name.prefix() == null || scope.moduleOf(name.prefix()) == null)) {
        return wrong("needs a known prefix on '" + name + "'", null);
      }
    }
    return valid(text);
  }

  private Value valid(String canonical) {
    return new Value(type, canonical, null, null);
  }

  private Value wrong(String problem, @Nullable Statement restriction) {
    return new Value(type, text, problem, restriction);
  }

  private static String listing(Collection<String> names) {
    List<String> all = new ArrayList<>(names);
    return all.size() <= LONGEST_LISTING
        ? String.join(", ", all)
        : String.join(", ", all.subList(0, LONGEST_LISTING))
            + " and "
            + (all.size() - LONGEST_LISTING)
            + " more";
  }
}
