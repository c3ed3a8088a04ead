package org.yangpp.server.features.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.data.JsonText;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.data.XmlText;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.BoundData;
import org.yangpp.semantics.data.DataChoices;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.data.read.XmlData;
import org.yangpp.semantics.data.tree.LeafType;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.YangType;
import org.yangpp.server.features.completion.Suggestion;

/**
 * Completion in XML and JSON data.
 *
 * @param word the range that a suggestion replaces
 * @param isCut whether there are more values than it lists, so that typing on gives others
 */
public record DataCompletion(TextRange word, List<Item> items, boolean isCut) {
  private static final int MOST_VALUES = 1000;

  /** A suggestion, with the declaration of a namespace that it needs elsewhere. */
  public record Item(Suggestion suggestion, @Nullable Edit declaration) {}

  public static DataCompletion at(DataFile file, int offset, BooleanSupplier isCancelled) {
    BoundData data = file.bind(null, isCancelled);
    DataCursor cursor = DataCursor.at(data, offset);
    if (cursor instanceof DataCursor.AtName place) {
      List<YangModule> more = DataChoices.contributors(file, place.parent().spec());
      if (!more.isEmpty()) {
        data = file.bind(null, more, isCancelled);
        cursor = DataCursor.at(data, offset);
      }
    }
    boolean isXml = file.syntax() instanceof XmlData;
    List<Item> items = new ArrayList<>();
    if (cursor instanceof DataCursor.AtName place) {
      for (NodeSpec spec : DataChoices.children(data, place.parent(), place.current())) {
        items.add(new Item(child(spec, place, file, isXml), null));
      }
    } else if (cursor instanceof DataCursor.AtEntry place) {
      String label = "{ " + place.list().name() + " }";
      items.add(
          new Item(suggestion(label, place.list(), DataSkeleton.jsonEntry(place.list())), null));
    } else if (cursor instanceof DataCursor.AtValue place) {
      List<DataChoices.Choice> choices = DataChoices.values(data, place.leaf());
      boolean isCut = choices.size() > MOST_VALUES;
      String typed = file.text().substring(place.word().start(), offset);
      choices.stream()
          .filter(choice -> !isCut || choice.text().contains(Name.of(typed).local()))
          .limit(MOST_VALUES)
          .forEach(choice -> items.add(isXml ? xmlValue(choice, place) : jsonValue(choice, place)));
      return new DataCompletion(place.word(), items, isCut);
    }
    return new DataCompletion(
        cursor == null ? new TextRange(offset, offset) : cursor.word(), items, false);
  }

  private static Suggestion child(
      NodeSpec spec, DataCursor.AtName place, DataFile file, boolean isXml) {
    String name = isXml ? spec.name() : spec.memberName();
    if (place.isRenamed()) {
      return suggestion(name, spec, name);
    }
    String snippet;
    if (isXml) {
      XmlElement around =
          ((XmlData) file.syntax())
              .document()
              .elementAt(place.word().start() - (place.isOpened() ? 1 : 0));
      snippet = DataSkeleton.xml(spec, around == null ? null : around.namespaces().resolve(""));
    } else {
      boolean hasNext = file.text().substring(place.word().end()).stripLeading().startsWith("\"");
      snippet = DataSkeleton.jsonMember(spec) + (hasNext ? "," : "");
    }
    return suggestion(name, spec, snippet.substring(place.isOpened() ? 1 : 0));
  }

  private static Suggestion suggestion(String label, NodeSpec spec, String snippet) {
    SchemaNode node = spec.node();
    YangType type = node.type();
    Statement description = node.property(Keyword.DESCRIPTION);
    String plain = DataSkeleton.withoutStops(snippet);
    return new Suggestion(
        label,
        NameKind.NODE,
        plain,
        plain.equals(snippet) ? null : snippet,
        node.kind()
            + (type == null ? "" : " " + type)
            + (spec.needsQualifier() ? " of " + spec.module() : ""),
        description == null ? null : description.value(),
        Nodes.status(node) != Status.CURRENT);
  }

  private static Item jsonValue(DataChoices.Choice choice, DataCursor.AtValue place) {
    boolean isString = LeafType.jsonKind(choice.type()) == JsonValue.Kind.STRING;
    String quoted = JsonText.quoted(choice.text());
    String text =
        place.isQuoted()
            ? quoted.substring(1, quoted.length() - 1)
            : isString ? quoted : choice.text();
    return new Item(value(choice, choice.text(), text), null);
  }

  private static Item xmlValue(DataChoices.Choice choice, DataCursor.AtValue place) {
    Statement identity = choice.type() == BuiltinType.IDENTITYREF ? choice.definition() : null;
    if (identity == null || !(place.leaf().written() instanceof NodeSource.Xml written)) {
      return new Item(value(choice, choice.text(), XmlText.escaped(choice.text())), null);
    }
    String namespace = identity.module().namespace();
    Map<String, String> inScope = written.element().namespaces().inScope();
    for (Map.Entry<String, String> entry : inScope.entrySet()) {
      if (entry.getValue().equals(namespace)) {
        String name = (entry.getKey().isEmpty() ? "" : entry.getKey() + ":") + identity.value();
        return new Item(value(choice, name, name), null);
      }
    }
    String own = identity.module().main().prefix();
    String prefix = inScope.containsKey(own) ? identity.module().name() : own;
    String name = prefix + ":" + identity.value();
    String declaration = " xmlns:" + prefix + "=\"" + XmlText.escaped(namespace) + "\"";
    return new Item(value(choice, name, name), Edit.insert(written.head().end(), declaration));
  }

  private static Suggestion value(DataChoices.Choice choice, String label, String text) {
    Statement definition = choice.definition();
    return new Suggestion(
        label,
        definition == null ? NameKind.WORD : NameKind.declaredBy(definition),
        text,
        null,
        choice.detail(),
        definition == null ? null : definition.valueOf(Keyword.DESCRIPTION),
        definition != null && Status.of(definition) != Status.CURRENT);
  }
}
