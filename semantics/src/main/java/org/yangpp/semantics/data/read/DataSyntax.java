package org.yangpp.semantics.data.read;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.DataError;
import org.yangpp.parser.data.JsonDocument;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.XmlDocument;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.DataType;

/** A parsed data file, with its envelope taken off. */
public sealed interface DataSyntax permits XmlData, JsonData {
  /** Reads a text as JSON if the file's name ends so, and else as XML. */
  static DataSyntax parse(Path file, String text) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
        ? new JsonData(JsonDocument.parse(text))
        : new XmlData(XmlDocument.parse(text));
  }

  /** Some nodes of a parsed text, of which there is at least one, as a document of their own. */
  static DataSyntax ofNodes(String text, List<NodeSource> nodes) {
    if (nodes.get(0) instanceof NodeSource.Xml) {
      List<XmlElement> roots =
          nodes.stream().map(node -> ((NodeSource.Xml) node).element()).toList();
      return new XmlData(new XmlDocument(text, roots, List.of(), null));
    }
    List<JsonMember> members =
        nodes.stream().map(node -> ((NodeSource.Json) node).member()).toList();
    return new JsonData(new JsonDocument(text, JsonObject.of(members), List.of(), null));
  }

  @Nullable DataError error();

  /** Where a finding about the top level stands. */
  TextRange top();

  /** The type that the envelope leaves as the only sensible one, if it does. */
  @Nullable DataType impliedType();

  /** Whether it is a reply that holds a part of a datastore. */
  boolean isRetrieval();

  /** Whether a top-level node is of a module that can be found. */
  boolean namesModule(DataSchema.Finder finder);

  /**
   * The modules that it names, each with the first place that does.
   *
   * @param skipped nodes whose content does not count
   */
  Map<YangModule, TextRange> modules(DataSchema.Finder finder, Collection<DataNode> skipped);

  /** Adds its nodes to {@code root}. */
  void read(Reading reading, DataNode root);
}
