package org.yangpp.semantics.data.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.data.DataError;
import org.yangpp.parser.data.JsonArray;
import org.yangpp.parser.data.JsonDocument;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.JsonScalar;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.DataType;

/** JSON data (RFC 7951), bare or in a RESTCONF envelope. */
public final class JsonData implements DataSyntax {
  private final JsonDocument document;
  private final List<JsonMember> content = new ArrayList<>();
  private final List<JsonValue> envelopes = new ArrayList<>();
  private @Nullable DataType implied;
  private @Nullable JsonMember notification;
  private @Nullable JsonValue eventTime;

  JsonData(JsonDocument document) {
    this.document = document;
    open(document.root());
  }

  private void open(JsonValue value) {
    envelopes.add(value);
    for (JsonMember member :
        value instanceof JsonObject object ? object.members() : List.<JsonMember>of()) {
      switch (member.value() instanceof JsonObject ? member.name() : "") {
        case "ietf-restconf:data", "ietf-netconf:data", "ietf-netconf:config", "data", "config" ->
            open(member.value());
        case "ietf-restconf:notification", "ietf-notification:notification" -> {
          implied = DataType.NOTIFICATION;
          notification = member;
          open(member.value());
        }
        default -> {
          if (implied != null && member.name().equals(EventTime.NAME)) {
            eventTime = member.value();
          } else {
            content.add(member);
          }
        }
      }
    }
  }

  public JsonDocument document() {
    return document;
  }

  /** Whether the members of this object are top-level nodes. */
  public boolean isEnvelope(JsonValue object) {
    return envelopes.contains(object);
  }

  @Override
  public @Nullable DataError error() {
    return document.error();
  }

  @Override
  public TextRange top() {
    TextRange root = document.root().range();
    return new TextRange(root.start(), Math.min(root.end(), root.start() + 1));
  }

  @Override
  public @Nullable DataType impliedType() {
    return implied;
  }

  /** The type of its parameters, if all that it holds is RESTCONF's input or output object. */
  public @Nullable DataType wrappedType() {
    String name =
        content.size() == 1 && content.get(0).value() instanceof JsonObject
            ? content.get(0).name()
            : "";
    return name.endsWith(":input")
        ? DataType.RPC
        : name.endsWith(":output") ? DataType.REPLY : null;
  }

  @Override
  public boolean isRetrieval() {
    return false;
  }

  @Override
  public boolean namesModule(DataSchema.Finder finder) {
    for (JsonMember member : content) {
      String qualifier = Name.of(member.name()).prefix();
      if (qualifier != null && finder.named(qualifier) != null) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Map<YangModule, TextRange> modules(
      DataSchema.Finder finder, Collection<DataNode> skipped) {
    Set<JsonValue> leftOut = new HashSet<>();
    for (DataNode node : skipped) {
      if (node.written() instanceof NodeSource.Json json) {
        leftOut.add(json.value());
      }
    }
    Map<String, TextRange> names = new LinkedHashMap<>();
    collect(content, leftOut, names);
    Map<YangModule, TextRange> modules = new LinkedHashMap<>();
    for (Map.Entry<String, TextRange> entry : names.entrySet()) {
      YangModule module = finder.named(entry.getKey());
      if (module != null) {
        modules.putIfAbsent(module, entry.getValue());
      }
    }
    return modules;
  }

  private static void collect(
      List<JsonMember> members, Set<JsonValue> leftOut, Map<String, TextRange> names) {
    for (int i = 0; i < members.size(); i++) {
      JsonMember member = members.get(i);
      int colon = member.name().indexOf(':');
      if (colon > 0) {
        names.putIfAbsent(member.name().substring(0, colon), member.nameRange());
      }
      collect(member.value(), leftOut, names);
    }
  }

  private static void collect(
      JsonValue value, Set<JsonValue> leftOut, Map<String, TextRange> names) {
    if (value instanceof JsonScalar scalar) {
      collectFromText(scalar, names);
    } else if (value instanceof JsonArray array) {
      for (JsonValue item : array.items()) {
        collect(item, leftOut, names);
      }
    } else if (value instanceof JsonObject object
        && (leftOut.isEmpty() || !leftOut.contains(value))) {
      collect(object.members(), leftOut, names);
    }
  }

  /** The qualifiers of what looks like an identity or an instance-identifier. */
  private static void collectFromText(JsonScalar scalar, Map<String, TextRange> names) {
    String text = scalar.value();
    int colon = text.indexOf(':');
    if (colon < 0 || !(text.startsWith("/") || Name.of(text).isValid())) {
      return;
    }
    for (; colon >= 0; colon = text.indexOf(':', colon + 1)) {
      int start = colon;
      while (start > 0 && Name.isIdentifierPart(text.charAt(start - 1))) {
        start--;
      }
      names.putIfAbsent(text.substring(start, colon), scalar.range());
    }
  }

  @Override
  public void read(Reading reading, DataNode root) {
    if (!(document.root() instanceof JsonObject)) {
      reading.report.onNode(
          Code.INVALID_ENCODING,
          root,
          "JSON data is an object, not " + document.root().kind().phrase());
      return;
    }
    if (eventTime != null) {
      String text = eventTime instanceof JsonScalar scalar ? scalar.value() : "";
      EventTime.check(reading, root, text, eventTime.range());
    } else if (notification != null) {
      EventTime.reportMissing(reading, root, notification.nameRange());
    }
    if (reading.type == wrappedType() && content.get(0).value() instanceof JsonObject parameters) {
      List<String> names = new ArrayList<>();
      for (JsonMember member : parameters.members()) {
        if (!member.name().startsWith("@")) {
          names.add(Name.of(member.name()).local());
        }
      }
      DataNode operation = reading.addOperation(root, names);
      if (operation != null) {
        JsonBinder binder = new JsonBinder(reading);
        binder.noteName(content.get(0), operation.spec().module(), null);
        binder.members(operation, parameters.members());
        return;
      }
    }
    new JsonBinder(reading).members(root, content);
  }
}
