package org.yangpp.semantics.data.example;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NameScope;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.pattern.StringSearch;
import org.yangpp.semantics.pattern.XsdPattern;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Identities;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Intervals;
import org.yangpp.semantics.types.Patterns;
import org.yangpp.semantics.types.ValueSearch;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;

/** The values that a leaf can get, the most natural first. All fit its type. */
final class ExampleValues {
  /** How many other entries' values are offered where a leaf needs a different one. */
  private static final int VARIATIONS = 4;

  /** The most different strings that are searched for one type. */
  private static final int MOST_SEARCHES = 64;

  private record Bases(DataSchema schema, List<Statement> bases) {}

  private final Map<Bases, List<String>> identities = new HashMap<>();
  private final Map<YangType, List<String>> searched = new HashMap<>();
  private final Set<List<Statement>> barren = new LinkedHashSet<>();

  /** The bases of the identityrefs for which the schema had no identity. */
  Set<List<Statement>> barrenBases() {
    return barren;
  }

  static LeafValue read(NodeSpec spec, String canonical) {
    return spec.type().read(canonical, NameScope.of(spec), null);
  }

  /** The place, from 0, of the innermost entry at or above a node that is not a first one. */
  static int ordinalOf(DataNode node) {
    DataNode parent = node.container();
    if (parent == null) {
      return 0;
    }
    List<DataNode> entries = node.spec().isRepeated() ? parent.all(node.spec()) : List.of();
    int index = entries.isEmpty() || entries.get(0).isImplicit() ? 0 : entries.indexOf(node);
    int ordinal = index < 0 ? entries.size() : index;
    return ordinal > 0 ? ordinal : ordinalOf(parent);
  }

  /** For a leaf that its parent need not list yet. Later entries get other values. */
  Stream<LeafValue> of(DataNode leaf) {
    return of(leaf, ordinalOf(leaf));
  }

  /** The same, followed by more that differ from them. */
  Stream<LeafValue> varied(DataNode leaf) {
    int ordinal = ordinalOf(leaf);
    Set<String> seen = new HashSet<>();
    return IntStream.rangeClosed(ordinal, ordinal + VARIATIONS)
        .boxed()
        .flatMap(each -> of(leaf, each))
        .filter(value -> seen.add(value.text()));
  }

  String whyNone(NodeSpec spec) {
    List<Statement> bases = spec.type().alternatives().get(0).type().bases();
    return bases.isEmpty()
        ? "no value was found for the type of " + spec
        : spec
            + " needs an identity derived from '"
            + bases.get(0).value()
            + "', and none was found";
  }

  private Stream<LeafValue> of(DataNode leaf, int ordinal) {
    NodeSpec spec = leaf.spec();
    NodeSpec named = ultimateTarget(spec);
    Stream<String> defaults =
        ordinal == 0 && !spec.isKey()
            ? spec.type().defaults().stream().map(LeafValue::text)
            : Stream.of();
    Stream<String> own =
        spec.type().alternatives().stream()
            .flatMap(each -> texts(leaf, named, each.type(), ordinal));
    return Stream.concat(Stream.concat(defaults, NaturalValues.ipv6(named, ordinal + 1)), own)
        .map(text -> read(spec, text))
        .filter(LeafValue::isValid);
  }

  /**
   * A leafref starts with the value that its target would, so that they agree even if unchecked.
   */
  private static NodeSpec ultimateTarget(NodeSpec leaf) {
    Set<NodeSpec> seen = new HashSet<>();
    NodeSpec at = leaf;
    while (seen.add(at)) {
      YangType leafref = at.type().alternatives().get(0).leafref();
      SchemaNode target = leafref == null ? null : Leafrefs.target(at.node(), leafref);
      NodeSpec next = target == null ? null : at.schema().specOf(target);
      at = next == null ? at : next;
    }
    return at;
  }

  private Stream<String> texts(DataNode leaf, NodeSpec named, YangType type, int ordinal) {
    return switch (type.builtin()) {
      case STRING, UNKNOWN, LEAFREF, UNION -> strings(named, type, ordinal);
      case BOOLEAN -> rotated(List.of("true", "false"), ordinal);
      case EMPTY -> Stream.of("");
      case ENUMERATION, BITS -> rotated(members(type), ordinal);
      case IDENTITYREF -> rotated(identities(leaf.spec().schema(), type.bases()), ordinal);
      case INSTANCE_IDENTIFIER -> paths(leaf);
      case BINARY -> binaries(type, ordinal);
      default ->
          Stream.concat(NaturalValues.numbers(named, type, ordinal + 1), bounds(type, ordinal));
    };
  }

  private static Stream<String> rotated(List<String> texts, int ordinal) {
    return IntStream.range(0, texts.size()).mapToObj(i -> texts.get((i + ordinal) % texts.size()));
  }

  private static List<String> members(YangType type) {
    return type.members().values().stream()
        .map(YangType.Member::statement)
        .sorted(Comparator.comparing(ExampleValues::isOutdated))
        .map(Statement::value)
        .toList();
  }

  private static boolean isOutdated(Statement definition) {
    String status = definition.valueOf(Keyword.STATUS);
    return status != null && !status.equals("current");
  }

  /** From the number nearest to zero outwards, and then the ends of each range. */
  private static Stream<String> bounds(YangType type, int ordinal) {
    List<String> ends = ValueSearch.onlyIn(type, List.of()).values();
    BigDecimal offset = BigDecimal.valueOf(ordinal, type.fractionDigits());
    Stream<String> moved =
        ends.stream()
            .map(BigDecimal::new)
            .flatMap(end -> Stream.of(end.add(offset), end.subtract(offset)))
            .map(BigDecimal::toPlainString);
    return Stream.concat(moved, ends.stream());
  }

  private static Stream<String> binaries(YangType type, int ordinal) {
    byte[] word = ((ordinal + 1) + "-example").getBytes(StandardCharsets.UTF_8);
    return type.intervals().parts().stream()
        .map(part -> BigDecimal.valueOf(word.length).max(part.low()).min(part.high()))
        .filter(length -> length.compareTo(BigDecimal.valueOf(ValueSearch.LONGEST_VALUE)) <= 0)
        .map(length -> Base64.getEncoder().encodeToString(Arrays.copyOf(word, length.intValue())));
  }

  /** A search comes last, since it costs most and gives the least natural. */
  private Stream<String> strings(NodeSpec named, YangType type, int ordinal) {
    return Stream.concat(
        NaturalValues.strings(named, type, ordinal + 1),
        Stream.of(ordinal).flatMap(same -> searched(type, same).stream()));
  }

  private Optional<String> searched(YangType type, int ordinal) {
    List<String> found = searched.computeIfAbsent(type, same -> new ArrayList<>());
    while (found.size() <= Math.min(ordinal, MOST_SEARCHES) && !found.contains("")) {
      List<StringSearch.Condition> others =
          found.stream().map(text -> new StringSearch.Condition(literal(text), true)).toList();
      // The empty string ends the list, and is the last that can fit.
      found.add(Objects.requireNonNullElse(search(type, others), ""));
    }
    return ordinal < found.size() ? Optional.of(found.get(ordinal)) : Optional.empty();
  }

  private static XsdPattern literal(String text) {
    return XsdPattern.compile(text.replaceAll("[\\\\|.?*+(){}\\[\\]]", "\\\\$0"));
  }

  /** A string of a type that is not empty and also meets further conditions; else null. */
  static @Nullable String search(YangType type, List<StringSearch.Condition> further) {
    if (type.builtin() != BuiltinType.STRING) {
      return null;
    }
    List<StringSearch.Condition> conditions = new ArrayList<>(further);
    for (YangType.PatternRule rule : type.patterns()) {
      conditions.add(new StringSearch.Condition(Patterns.of(rule.statement()), rule.inverted()));
    }
    BigDecimal longest = BigDecimal.valueOf(ValueSearch.LONGEST_VALUE);
    for (Intervals.Interval lengths : type.intervals().parts()) {
      int least = Math.max(1, lengths.low().min(longest).intValue());
      String found =
          StringSearch.find(conditions, List.of(), least, lengths.high().min(longest).intValue())
              .text();
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The nodes above a leaf, the other top-level nodes, and the leaf itself. */
  private static Stream<String> paths(DataNode leaf) {
    DataNode root = leaf.root();
    List<DataNode> nodes = new ArrayList<>();
    for (DataNode at = leaf.parent(); at != null && at != root; at = at.parent()) {
      nodes.add(0, at);
    }
    root.children().stream().filter(top -> !top.isImplicit()).forEach(nodes::add);
    nodes.add(leaf);
    return nodes.stream().map(node -> node.path().substring(root.path().length()));
  }

  private List<String> identities(DataSchema schema, List<Statement> bases) {
    List<String> found =
        identities.computeIfAbsent(new Bases(schema, bases), ExampleValues::derived);
    if (found.isEmpty()) {
      barren.add(bases);
    }
    return found;
  }

  private static List<String> derived(Bases wanted) {
    DataSchema schema = wanted.schema();
    List<Statement> found = new ArrayList<>();
    Set<Statement> groups = new HashSet<>();
    for (YangModule module : schema.modules()) {
      for (Statement identity : module.definitions(Keyword.IDENTITY).values()) {
        if (Identities.derivesFromAll(identity, wanted.bases()) && schema.isEnabled(identity)) {
          found.add(identity);
          groups.addAll(Identities.bases(identity));
        }
      }
    }
    return found.stream()
        .sorted(
            Comparator.comparing(ExampleValues::isOutdated)
                .thenComparing(identity -> !NaturalValues.isCommon(identity))
                .thenComparing(identity -> !schema.implemented().contains(identity.module()))
                .thenComparing(groups::contains))
        .map(identity -> identity.module().name() + ":" + identity.value())
        .toList();
  }
}
