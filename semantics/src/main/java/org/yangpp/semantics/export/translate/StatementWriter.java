package org.yangpp.semantics.export.translate;

import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.edit.Draft;
import org.yangpp.semantics.edit.Rewording;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.SchemaPath;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.Value;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.types.Values;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;
import org.yangpp.semantics.xpath.PlainPath;

/** Copies a node's properties into another file, so that each name in them keeps its meaning. */
final class StatementWriter {
  private final TargetScope scope;
  private final SchemaNode owner;
  private final SchemaNode context;

  /** {@code context} is the node that the copies of XPath expressions will start from. */
  StatementWriter(TargetScope scope, SchemaNode owner, SchemaNode context) {
    this.scope = scope;
    this.owner = owner;
    this.context = context;
  }

  Draft copy(Statement statement) {
    String value = valueOf(statement);
    String keyword = keywordOf(statement);
    boolean isQuoted =
        !statement.argumentRange().of(statement.file().text()).equals(statement.value());
    Draft draft = isQuoted ? Draft.inQuotes(keyword, value) : Draft.of(keyword, value);
    if (value.equals(statement.value())) {
      draft = Draft.written(keyword, Rewording.copyOfArgument(statement));
    }
    for (Statement child : statement.children()) {
      draft.add(copy(child));
    }
    return draft.like(statement);
  }

  private String keywordOf(Statement statement) {
    Name name = Name.of(statement.spelling());
    YangModule home = name.prefix() == null ? null : statement.file().moduleOf(name.prefix());
    return home == null ? statement.spelling() : scope.qualified(home, name.local(), statement);
  }

  /** The argument as the target file must write it. */
  String valueOf(Statement statement) {
    boolean inExtension = isInUnknownExtension(statement);
    return switch (statement.keyword()) {
      case TYPE -> typeName(statement);
      case BASE -> renamed(statement, List.of(Name.of(statement.value())), Keyword.IDENTITY);
      case IF_FEATURE ->
          renamed(statement, ParsedArguments.features(statement).names(), Keyword.FEATURE);
      case MUST, WHEN, PATH ->
          inExtension
              ? statement.value()
              : new PathRewriter(scope).rewrite(owner, statement, context);
      case DEFAULT -> inExtension ? statement.value() : defaultValue(statement);
      case KEY, UNIQUE -> inExtension ? statement.value() : descendants(statement);
      default -> statement.value();
    };
  }

  private static boolean isInUnknownExtension(Statement statement) {
    Statement extension = statement.ancestor(Keyword.EXTENSION_USE);
    return extension != null && extension.knownExtension() == null;
  }

  private String renamed(Statement statement, List<Name> names, Keyword kind) {
    List<Edit> edits = new ArrayList<>();
    for (Name name : names) {
      Statement definition = Definitions.find(statement, kind, name);
      if (definition != null && isTooOld(definition)) {
        scope.refuse(
            statement,
            "%s is %s here, so it cannot refer to %s %s"
                .formatted(owner, Nodes.status(owner), Status.of(definition), definition),
            "give the node the same status");
      } else if (definition != null) {
        edits.add(
            new Edit(new TextRange(name.start(), name.end()), scope.nameOf(definition, statement)));
      }
    }
    return Edit.applyAll(statement.value(), edits);
  }

  /**
   * A node leaves the status of its class behind, which let it name its module's old definitions.
   */
  private boolean isTooOld(Statement definition) {
    return scope.target().imports().isOwn(definition.module())
        && Status.of(definition).compareTo(Nodes.status(owner)) > 0;
  }

  /** A typedef that cannot be named here, or whose path must change, is copied to the top level. */
  private String typeName(Statement type) {
    YangType resolved = Types.of(type);
    Statement typedef = resolved.typedef();
    if (typedef == null) {
      return type.value();
    }
    boolean isReachable =
        typedef.isTopLevel()
            ? scope.target().imports().canName(typedef.module())
            : scope.seesLocal(typedef);
    if (isReachable
        && !isTooOld(typedef)
        && PathRewriter.leafrefPaths(resolved).stream()
            .noneMatch(path -> PlainPath.isRerouted(owner, path))) {
      return scope.nameOf(typedef, type);
    }
    StatementWriter writer = new StatementWriter(scope.atTopLevel(), owner, context);
    List<Draft> body = new ArrayList<>();
    for (Statement child : typedef.children()) {
      if (!child.is(Keyword.STATUS)) {
        body.add(writer.copy(child));
      }
    }
    if (Nodes.status(owner) != Status.CURRENT) {
      body.add(Draft.of("status", Nodes.status(owner).toString()));
    }
    return scope.target().define(Keyword.TYPEDEF, typedef.value(), body);
  }

  private String defaultValue(Statement statement) {
    String text = statement.value();
    if (owner.is(NodeKind.CHOICE)) {
      SchemaNode chosen = Nodes.namedCase(owner, statement);
      return chosen == null || chosen.module() != owner.module() ? text : chosen.name();
    }
    Statement ownType =
        statement.parent().is(Keyword.TYPEDEF) ? statement.parent().first(Keyword.TYPE) : null;
    List<YangType> types =
        ownType == null || Types.of(ownType).hasLeafref()
            ? Leafrefs.effectiveTypes(owner)
            : Types.of(ownType).alternatives();
    Value value = Values.read(types, text, ValueScope.of(statement.file()));
    Statement identity = value.source();
    if (value.isValid() && identity != null && identity.is(Keyword.IDENTITY)) {
      // Without a prefix, another member of a union might take it.
      return types.size() > 1
          ? scope.qualified(identity.module(), identity.value(), statement)
          : scope.nameOf(identity, statement);
    }
    return value.type().builtin() == BuiltinType.INSTANCE_IDENTIFIER
        ? new PathRewriter(scope).rewrite(owner, statement, context)
        : text;
  }

  /** The parts of a {@code key} or {@code unique}, with no prefix and no placeholder. */
  private String descendants(Statement statement) {
    StringJoiner ids = new StringJoiner(" ");
    for (NodeId id : ParsedArguments.nodeIds(statement)) {
      StringJoiner steps = new StringJoiner("/");
      for (SchemaNode node : SchemaPath.inList(statement, id, owner).wayFrom(owner)) {
        steps.add(
            scope.target().imports().isOwn(node.module())
                ? node.name()
                : scope.qualified(node.module(), node.name(), statement));
      }
      ids.add(steps.length() > 0 ? steps.toString() : Joiner.on('/').join(id.steps()));
    }
    return ids.toString();
  }
}
