package org.yangpp.semantics.data.example;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.types.YangType;

/**
 * Values that look like an operator's, chosen by the names of a leaf and its typedefs. Addresses
 * and numbers are from the ranges for documentation. None is known to fit the type.
 */
final class NaturalValues {
  /** Values for names that end so, by the number of the entry from 1. */
  private record Hint(Pattern ending, IntFunction<String> value) {
    Hint(String ending, IntFunction<String> value) {
      this(Pattern.compile("(?:^|[-_])(?:" + ending + ")$"), value);
    }
  }

  private static final Pattern FAR_END =
      Pattern.compile("remote|peer|neighbou?r|dest|dst|next-?hop|gateway|server");

  /** The first number of a host at the far end, so that it differs from the near one. */
  private static final int FAR_HOSTS = 100;

  private static final List<Hint> IPV6 =
      List.of(
          new Hint("ip(v6)?-prefix", n -> "2001:db8:%x::/48".formatted(n)),
          new Hint("ip(v6)?(-address)?|address", n -> "2001:db8::%x".formatted(n)));

  private static final List<Hint> STRINGS =
      List.of(
          new Hint("mac|mac-addr(ess)?|phys-address", n -> "00:00:5e:00:53:%02x".formatted(n)),
          new Hint("(net)?mask", n -> "255.255.255.0"),
          new Hint("e?mail(-address)?", n -> "user" + n + "@example.com"),
          new Hint("ipv6-prefix", IPV6.get(0).value()),
          new Hint("ip(v4)?-prefix", n -> n == 1 ? "192.0.2.0/24" : "198.51.100." + n + "/32"),
          new Hint("ipv6(-address)?", IPV6.get(1).value()),
          new Hint("ip(v4)?|addr(ess)?|dotted-quad|router-id", n -> "192.0.2." + n),
          new Hint("host-?name|host|fqdn", n -> "host" + n + ".example.com"),
          new Hint("domain-name", n -> n == 1 ? "example.com" : "site" + n + ".example.com"),
          new Hint("ur[il]", n -> "https://example.com/" + n),
          new Hint("date-and-time", n -> LocalDate.of(2025, 1, 1).plusDays(n - 1) + "T12:00:00Z"),
          new Hint("date", n -> LocalDate.of(2025, 1, 1).plusDays(n - 1).toString()),
          new Hint("timezone-name", n -> "Europe/Paris"),
          new Hint("language(-tag)?", n -> "en"),
          new Hint("uuid", n -> "123e4567-e89b-42d3-a456-%012d".formatted(n)),
          new Hint("object-identifier", n -> "1.3.6.1.4.1.32473." + n),
          new Hint("route-target|route-distinguisher|route-origin", n -> "0:64496:" + n),
          new Hint("community(-type)?", n -> "64496:" + n),
          new Hint("crypt-hash", n -> "$0$example"),
          new Hint("hex-string", n -> "0a:0b:0c:%02x".formatted(n)),
          new Hint("xpath1\\.0", n -> n == 1 ? "/*" : "/*[" + n + "]"),
          new Hint("node-instance-identifier", n -> "/"));

  /** Only a pattern can ask for these. */
  private static final List<IntFunction<String>> SHAPES =
      List.of(
          n -> "233.252.0." + n,
          n -> "ff0e::db8:0:%x".formatted(n),
          n -> "fe80::%x".formatted(n),
          n -> "12:00:%02d".formatted(n - 1),
          n -> "49.0001",
          n -> "1920.0000.%04d".formatted(2000 + n),
          n -> "49.0001.1920.0000.%04d.00".formatted(2000 + n));

  private static final List<Hint> NUMBERS =
      List.of(
          new Hint("as|asn|as-number|autonomous-system", n -> String.valueOf(64495 + n)),
          new Hint("port|port-number", n -> String.valueOf(8079 + n)),
          new Hint("vlan|vlan-?id|vid", n -> String.valueOf(99 + n)),
          new Hint("mtu", n -> String.valueOf(1499 + n)),
          new Hint("prefix-len(gth)?|mask-length", n -> String.valueOf(23 + n)),
          new Hint("percent(age)?", n -> String.valueOf(49 + n)),
          new Hint("id|index|number|seq(uence)?", String::valueOf));

  /** Of thousands of interface types, the first is {@code other}. */
  private static final Pattern COMMON_IDENTITY =
      Pattern.compile(
          "ethernet(csmacd)?|ipv4([-_]unicast)?|default[-_]instance", Pattern.CASE_INSENSITIVE);

  private NaturalValues() {}

  static Stream<String> strings(NodeSpec leaf, YangType type, int n) {
    List<String> names = namesOf(leaf, type);
    String owner = ownerOf(leaf);
    boolean isFar = FAR_END.matcher(leaf.name() + " " + owner).find();
    boolean isAddress = names.stream().anyMatch(name -> name.endsWith("address"));
    Stream<String> hinted = hinted(STRINGS, names, isFar && isAddress ? FAR_HOSTS + n : n);
    Stream<String> words =
        Stream.of(wordFor(leaf, owner, n), "example" + n, "ex" + n, "EX" + n, String.valueOf(n));
    Stream<String> shapes =
        Stream.concat(STRINGS.stream().map(Hint::value), SHAPES.stream())
            .map(shape -> shape.apply(n));
    return Stream.of(hinted, words, shapes).flatMap(Function.identity());
  }

  /** For a leaf that takes either kind of address, in a part of the tree that is about IPv6. */
  static Stream<String> ipv6(NodeSpec leaf, int n) {
    NodeSpec at = leaf;
    while (at != null && !at.name().contains("v6") && !at.name().contains("v4")) {
      at = at.parent();
    }
    YangType type = leaf.node().type();
    return at != null && at.name().contains("v6") && type != null && type.alternatives().size() > 1
        ? hinted(IPV6, namesOf(leaf, type), n)
        : Stream.of();
  }

  static Stream<String> numbers(NodeSpec leaf, YangType type, int n) {
    int plain = leaf.isKey() || leaf.isRepeated() ? n : 10 * n;
    return Stream.concat(
        hinted(NUMBERS, namesOf(leaf, type), n),
        IntStream.of(plain, n, 100 * n, 1000 * n).mapToObj(String::valueOf));
  }

  static boolean isCommon(Statement identity) {
    return COMMON_IDENTITY.matcher(identity.value()).matches();
  }

  private static Stream<String> hinted(List<Hint> hints, List<String> names, int n) {
    return names.stream()
        .flatMap(name -> hints.stream().filter(hint -> hint.ending().matcher(name).find()))
        .map(hint -> hint.value().apply(n));
  }

  /** The leaf's name, and then those of its typedefs. */
  private static List<String> namesOf(NodeSpec leaf, YangType type) {
    List<String> names = new ArrayList<>(List.of(leaf.name().toLowerCase(Locale.ROOT)));
    for (YangType at = type; at != null; at = at.base()) {
      Statement typedef = at.typedef();
      if (typedef != null) {
        names.add(typedef.value().toLowerCase(Locale.ROOT));
      }
    }
    return names;
  }

  /** The name of what the leaf describes, which OpenConfig has one level further up. */
  private static String ownerOf(NodeSpec leaf) {
    NodeSpec owner = requireNonNull(leaf.parent());
    NodeSpec above = owner.parent();
    owner = above != null && owner.name().equals("config") ? above : owner;
    return owner.isRoot() ? leaf.module().name() : owner.name();
  }

  private static String wordFor(NodeSpec leaf, String owner, int n) {
    return switch (leaf.name()) {
      case "name", "id", "key" -> owner + "-" + n;
      case "description", "comment" -> "Example " + owner + (n == 1 ? "" : " " + n);
      default -> leaf.name() + "-" + n;
    };
  }
}
