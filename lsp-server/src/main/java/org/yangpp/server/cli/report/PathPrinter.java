package org.yangpp.server.cli.report;

import static org.yangpp.server.cli.report.JsonPrinter.quoted;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.export.paths.NodeDetails;
import org.yangpp.semantics.export.paths.PathForms;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.server.cli.io.Output;

/** Prints nodes as they come, one a line: as text with tabs between the fields, or in JSON. */
public final class PathPrinter {
  private final Output out;
  private final boolean isJson;
  private final Function<Path, String> fileNames;
  private boolean isEmpty = true;

  public PathPrinter(Output out, boolean isJson, Function<Path, String> fileNames) {
    this.out = out;
    this.isJson = isJson;
    this.fileNames = fileNames;
  }

  public void print(SchemaNode node) {
    if (isJson) {
      out.print((isEmpty ? "{\"paths\": [\n  " : ",\n  ") + object(node));
    } else {
      out.printContent(line(node));
    }
    isEmpty = false;
  }

  /** Ends the output, and says whether it has any node. */
  public boolean finish() {
    if (isJson) {
      out.println(isEmpty ? "{\"paths\": []}" : "\n]}");
    }
    out.flush();
    return !isEmpty;
  }

  private static String line(SchemaNode node) {
    String access =
        switch (node.role()) {
          case CONFIG -> "rw";
          case STATE -> "ro";
          default -> "-";
        };
    String detail = NodeDetails.typeOrKeys(node);
    return String.join("\t", PathForms.dataPath(node), node.kind().toString(), access)
        + (detail == null ? "\n" : "\t" + detail + "\n");
  }

  private String object(SchemaNode node) {
    StringJoiner members = new StringJoiner(", ", "{", "}");
    members.add("\"path\": " + quoted(PathForms.dataPath(node)));
    members.add("\"kind\": " + quoted(node.kind().toString()));
    if (node.role() != SchemaNode.Role.MESSAGE) {
      members.add("\"config\": " + (node.role() == SchemaNode.Role.CONFIG));
    }
    members.add("\"module\": " + quoted(node.module().name()));
    add(members, "type", NodeDetails.type(node));
    add(members, "targetType", NodeDetails.targetType(node));
    add(members, "class", NodeDetails.className(node));
    add(members, "keys", Nodes.keys(node).stream().map(SchemaNode::name).toList());
    add(members, "augmentedBy", NodeDetails.modulesThat(Keyword.AUGMENT, node));
    add(members, "deviatedBy", NodeDetails.modulesThat(Keyword.DEVIATE, node));
    Status status = Nodes.status(node);
    add(members, "status", status == Status.CURRENT ? null : status.toString());
    Statement statement = node.statement();
    add(members, "file", fileNames.apply(statement.file().path()));
    members.add(
        "\"line\": " + (statement.file().source().tree().lines().line(statement.start()) + 1));
    return members.toString();
  }

  private static void add(StringJoiner members, String name, @Nullable String value) {
    if (value != null) {
      members.add(quoted(name) + ": " + quoted(value));
    }
  }

  private static void add(StringJoiner members, String name, List<String> values) {
    if (!values.isEmpty()) {
      members.add(quoted(name) + ": " + values.stream().map(JsonPrinter::quoted).toList());
    }
  }
}
