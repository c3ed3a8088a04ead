package org.yangpp.semantics.data.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataAnnotation;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.LeafType;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.KnownExtension;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.DataType;
import org.yangpp.semantics.types.ValueScope;

/** Checks annotations (RFC 7952), and the attributes that NETCONF and YANG define themselves. */
final class Metadata {
  private static final String NETCONF = "ietf-netconf";
  private static final String YANG = "yang";
  private static final String DEFAULTS = "ietf-netconf-with-defaults";

  /** The names by which JSON qualifies the attributes of these namespaces. */
  static final Map<String, String> PROTOCOL_NAMES =
      Map.of(
          XmlData.NETCONF,
          NETCONF,
          XmlData.YANG,
          YANG,
          "urn:ietf:params:xml:ns:netconf:default:1.0",
          DEFAULTS,
          "urn:ietf:params:xml:ns:yang:" + DEFAULTS,
          DEFAULTS);

  /** An annotation as it is written. */
  record Given(
      String qualifier,
      String name,
      String text,
      JsonValue.@Nullable Kind kind,
      TextRange nameRange,
      TextRange valueRange) {}

  private final Reading reading;
  private final Map<Statement, LeafType> types = new HashMap<>();
  private @Nullable InsertPosition placement;

  Metadata(Reading reading) {
    this.reading = reading;
  }

  static boolean deletes(String qualifier, String name, String text) {
    return qualifier.equals(NETCONF)
        && name.equals("operation")
        && (text.equals("delete") || text.equals("remove"));
  }

  void check(DataNode node, Given given, @Nullable YangModule module, ValueScope scope) {
    node.annotate(bound(given, module, scope));
    switch (given.qualifier() + ":" + given.name()) {
      case NETCONF + ":operation" ->
          checkEdit(node, given, List.of("merge", "replace", "create", "delete", "remove"));
      case YANG + ":insert", YANG + ":key", YANG + ":value" -> checkPlacement(node, given, scope);
      case DEFAULTS + ":default" -> checkWord(node, given, List.of("true", "false", "1", "0"));
      default -> checkAnnotation(node, given, module, scope);
    }
  }

  private static DataAnnotation bound(Given given, @Nullable YangModule module, ValueScope scope) {
    String qualifier = given.qualifier();
    String namespace =
        switch (qualifier) {
          case NETCONF -> XmlData.NETCONF;
          case YANG -> XmlData.YANG;
          case DEFAULTS -> "urn:ietf:params:xml:ns:netconf:default:1.0";
          default -> null;
        };
    Statement definition =
        namespace == null && module != null ? annotation(module, given.name()) : null;
    if (definition != null) {
      qualifier = definition.module().name();
      namespace = definition.module().namespace();
    }
    return new DataAnnotation(
        namespace == null ? null : qualifier,
        namespace,
        given.name(),
        definition,
        given.text(),
        given.kind(),
        scope,
        given.nameRange());
  }

  /** Ends the annotations of one node, some of which need each other. */
  void finishNode() {
    if (placement != null) {
      placement.finish();
      placement = null;
    }
  }

  private void checkPlacement(DataNode node, Given given, ValueScope scope) {
    if (!node.spec().node().has(Keyword.ORDERED_BY, "user")) {
      wrong(node, given.nameRange(), "'" + given.name() + "' needs a list that is ordered by user");
      return;
    }
    boolean isInsert = given.name().equals("insert");
    if (!isInsert && reading.names != null) {
      reading.names.neighbour(node.spec(), given, scope);
    }
    checkEdit(node, given, isInsert ? List.of("first", "last", "before", "after") : List.of());
    if (reading.type == DataType.EDIT) {
      placement = placement != null ? placement : new InsertPosition(reading.report, node);
      if (isInsert) {
        placement.insert(given);
      } else {
        placement.neighbour(given, scope);
      }
    }
  }

  private void checkEdit(DataNode node, Given given, List<String> words) {
    if (reading.type != DataType.EDIT) {
      wrong(node, given.nameRange(), "'" + given.name() + "' belongs in an edit")
          .hint(DataReport.typeHint(DataType.EDIT));
    } else if (!words.isEmpty()) {
      checkWord(node, given, words);
    }
  }

  private void checkWord(DataNode node, Given given, List<String> words) {
    if (!words.contains(given.text())) {
      wrong(
          node,
          given.valueRange(),
          DataReport.quote(given.text()) + " is not one of " + String.join(", ", words));
    }
  }

  private void checkAnnotation(
      DataNode node, Given given, @Nullable YangModule module, ValueScope scope) {
    DataSchema schema = node.spec().schema();
    Statement annotation = module == null ? null : annotation(module, given.name());
    if (annotation != null && reading.names != null) {
      reading.names.annotation(schema, annotation, given, scope);
    }
    if (annotation != null && schema.isEnabled(annotation)) {
      LeafValue value =
          types
              .computeIfAbsent(annotation, same -> LeafType.of(schema, same))
              .read(given.text(), scope, given.kind());
      if (!value.isValid()) {
        wrong(
                node,
                given.valueRange(),
                DataReport.quote(given.text()) + " " + value.value().problem())
            .see(annotation, "the annotation");
      }
    } else if (!reading.settings.acceptsUnknownData()) {
      String reason =
          annotation != null
              ? "depends on a feature that is disabled"
              : module != null
                  ? "is not defined in module '" + module + "'"
                  : given.qualifier().isEmpty()
                      ? "needs the qualifier of the module that defines it"
                      : "is in '" + given.qualifier() + "', which is no module of the schema";
      wrong(node, given.nameRange(), "annotation '" + given.name() + "' " + reason);
    }
  }

  private static @Nullable Statement annotation(YangModule module, String name) {
    for (ModuleFile file : module.files()) {
      for (Statement use : file.header().all(Keyword.EXTENSION_USE)) {
        if (use.value().equals(name) && use.knownExtension() == KnownExtension.ANNOTATION) {
          return use;
        }
      }
    }
    return null;
  }

  private DataReport.Entry wrong(DataNode node, TextRange range, String message) {
    return reading.report.at(Code.INVALID_METADATA, node, range, message);
  }
}
