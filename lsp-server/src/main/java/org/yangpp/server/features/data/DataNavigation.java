package org.yangpp.server.features.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.BoundData;
import org.yangpp.semantics.data.expansion.Expansion;
import org.yangpp.semantics.data.read.XmlData;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.references.Symbol;
import org.yangpp.semantics.references.Target;
import org.yangpp.server.features.hover.Hint;
import org.yangpp.server.features.hover.HoverText;
import org.yangpp.server.features.hover.Markup;
import org.yangpp.server.features.hover.SymbolFacts;
import org.yangpp.server.features.navigation.FileRange;
import org.yangpp.server.features.navigation.Navigation;

/** Hover, definition and inlay hints in XML and JSON data. */
public final class DataNavigation {
  private static final int MOST_LINES = 60;

  private final BoundData data;

  public DataNavigation(BoundData data) {
    this.data = data;
  }

  /** From a name to its schema node, and from a value to what it names or refers to. */
  public List<Navigation.Link> definition(int offset) {
    DataNode node = data.nodeAt(offset);
    TextRange name = nameAt(node, offset);
    if (name != null) {
      return List.of(link(name, Symbol.of(node.spec().node())));
    }
    TextRange range = valueAt(node, offset);
    LeafValue value = node.value();
    List<Navigation.Link> links = new ArrayList<>();
    if (range == null || value == null) {
      return links;
    }
    List<DataNode> targets = data.evaluator().targets(node, value);
    for (DataNode target : targets == null ? List.<DataNode>of() : targets) {
      NodeSource source = target.source();
      if (source != null) {
        TextRange place = target.spec().kind().hasValue() ? source.valueRange() : source.head();
        TextRange whole =
            new TextRange(Math.min(place.start(), source.range().start()), source.range().end());
        links.add(new Navigation.Link(range, new FileRange(data.file().path(), place), whole));
      }
    }
    Statement named = namedBy(value);
    return links.isEmpty() && named != null ? List.of(link(range, Symbol.of(named))) : links;
  }

  private static Navigation.Link link(TextRange origin, Symbol symbol) {
    return new Navigation.Link(origin, FileRange.of(symbol), symbol.statement().range());
  }

  public @Nullable HoverText hover(int offset, boolean markdown) {
    DataNode node = data.nodeAt(offset);
    TextRange name = nameAt(node, offset);
    TextRange range = name != null ? name : valueAt(node, offset);
    if (range == null) {
      return null;
    }
    Markup out = new Markup(markdown);
    for (Expansion.Instance instance : data.expansion().instances()) {
      if (node == instance.entry() || node == instance.reference() || node == instance.content()) {
        out.prose("Expanded from template '" + instance.reference().text() + "':");
        out.listing(
            data.file().syntax() instanceof XmlData ? "xml" : "json",
            abridged(data.writer().excerpt(instance.content())));
      }
    }
    LeafValue value = node.value();
    Statement named = name == null && value != null ? namedBy(value) : null;
    Symbol symbol = named == null ? null : Symbol.of(named);
    new SymbolFacts(out, new Resolver(data.file().snapshot()))
        .describe(
            symbol == null ? Target.of(node.spec().node()) : new Target(symbol, symbol, null));
    out.fact("Data path", out.code(node.path()));
    return new HoverText(range, out.toString());
  }

  private static String abridged(String text) {
    List<String> lines = text.lines().toList();
    return lines.size() <= MOST_LINES
        ? text
        : String.join("\n", lines.subList(0, MOST_LINES))
            + "\n… and "
            + (lines.size() - MOST_LINES)
            + " more lines";
  }

  /** The template's value, after each override that ends within {@code part}. */
  public List<Hint> hints(TextRange part) {
    List<Hint> hints = new ArrayList<>();
    for (Expansion.Replacement replacement : data.expansion().replacements()) {
      NodeSource last = replacement.own().get(replacement.own().size() - 1).written();
      TextRange range =
          last instanceof NodeSource.Json json
              ? json.member().range()
              : requireNonNull(last).range();
      String values =
          replacement.inherited().stream().map(DataNode::text).collect(Collectors.joining(", "));
      if (part.touches(range.end()) && !values.isEmpty()) {
        hints.add(new Hint(range.end(), "template: " + DataReport.abridged(values), false));
      }
    }
    return hints;
  }

  /** The enum or identity that a value names. */
  private static @Nullable Statement namedBy(LeafValue value) {
    return value.isValid() ? value.value().source() : null;
  }

  private static @Nullable TextRange nameAt(DataNode node, int offset) {
    List<TextRange> names = new ArrayList<>();
    if (node.written() instanceof NodeSource.Json json) {
      names.add(json.member().nameRange());
      names.add(json.value() instanceof JsonObject ? json.head() : json.member().nameRange());
    } else if (node.written() instanceof NodeSource.Xml xml) {
      TextRange end = xml.element().endTagRange();
      names.add(xml.head());
      names.add(end != null ? end : xml.head());
    }
    return names.stream().filter(name -> name.touches(offset)).findFirst().orElse(null);
  }

  private static @Nullable TextRange valueAt(DataNode node, int offset) {
    NodeSource written = node.written();
    return written != null && node.spec().kind().hasValue() && written.valueRange().touches(offset)
        ? written.valueRange()
        : null;
  }
}
