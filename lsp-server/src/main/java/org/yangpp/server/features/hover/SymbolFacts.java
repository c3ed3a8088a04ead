package org.yangpp.server.features.hover;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.index.BundledModules;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.references.Target;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Identities;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;

/** Describes what a name stands for. */
public final class SymbolFacts {
  private final Markup out;
  private final Resolver resolver;

  public SymbolFacts(Markup out, Resolver resolver) {
    this.out = out;
    this.resolver = resolver;
  }

  public void describe(Target target) {
    Statement statement = target.symbol().statement();
    SchemaNode node = target.symbol().kind() == NameKind.NODE ? placed(target) : null;
    if (node != null) {
      node(node);
      return;
    }
    if (statement.is(Keyword.PREFIX)) {
      ModuleFile linked = Resolver.linkedFile(statement.parent());
      statement = linked != null ? linked.header() : statement.parent();
    }
    out.heading(statement.spelling() + " " + statement.value());
    out.prose(statement.valueOf(Keyword.DESCRIPTION));
    definition(statement);
    values("Features", statement.all(Keyword.IF_FEATURE));
    status(Status.of(statement));
    out.fact("Module", statement.isTopLevel() ? out.code(statement.module()) : "");
  }

  /** The facts of a grouping's node are those of one use; this names the others within reach. */
  void otherPlaces(Target target, Resolver nearby) {
    Statement statement = target.symbol().statement();
    SchemaNode shown = statement.ancestor(Keyword.GROUPING) == null ? null : placed(target);
    if (shown == null) {
      return;
    }
    Set<String> paths = new LinkedHashSet<>();
    nearby.nodeOf(
        statement,
        node -> {
          if (node.top().is(NodeKind.MODULE) && !node.path().equals(shown.path())) {
            paths.add(node.path());
          }
          return false;
        });
    paths.stream().limit(3).forEach(path -> out.fact("Also at", out.code(path)));
    out.fact("Also at", paths.size() > 3 ? "more places" : "");
  }

  private @Nullable SchemaNode placed(Target target) {
    SchemaNode given = target.node();
    boolean isPlaced =
        given != null && (given.isImplicit() || !given.top().statement().is(Keyword.GROUPING));
    return isPlaced ? given : resolver.nodeOf(target.symbol().statement());
  }

  private void definition(Statement statement) {
    switch (statement.keyword()) {
      case MODULE, SUBMODULE -> {
        values("Belongs to", statement.all(Keyword.BELONGS_TO));
        values("Namespace", statement.all(Keyword.NAMESPACE));
        out.fact("Revision", statement.file().revision());
        out.fact(
            "File",
            out.code(statement.file().path())
                + (BundledModules.contains(statement.file().path()) ? " (bundled)" : ""));
      }
      case TYPEDEF -> typedef(statement);
      case GROUPING ->
          out.fact("Nodes", names(Schema.of(statement.module()).standalone(statement).children()));
      case IDENTITY -> values("Derived from", List.copyOf(Identities.ancestors(statement)));
      case EXTENSION -> values("Argument", statement.all(Keyword.ARGUMENT));
      case CLASS -> yangClass(YangClass.of(statement));
      case ENUM, BIT -> {
        YangType.Member member =
            statement.parent().is(Keyword.TYPE)
                ? Types.of(statement.parent()).members().get(statement.value())
                : null;
        out.fact(
            statement.is(Keyword.ENUM) ? "Value" : "Position",
            member == null ? "" : String.valueOf(member.number()));
      }
      case CLASSREF -> out.fact("Declared by", "class " + out.code(statement.parent().value()));
      default -> {}
    }
  }

  private void typedef(Statement typedef) {
    Statement written = typedef.first(Keyword.TYPE);
    if (written == null) {
      return;
    }
    YangType type = Types.of(written);
    new TypeFacts(out)
        .describe(
            type,
            type.hasLeafref()
                ? resolver.nodeOf(typedef, node -> Leafrefs.target(node, type) != null)
                : null);
    inheritable("Units", typedef.first(Keyword.UNITS), type.inherited(Keyword.UNITS));
    inheritable("Default", typedef.first(Keyword.DEFAULT), type.inherited(Keyword.DEFAULT));
  }

  private void yangClass(YangClass type) {
    List<String> chain = new ArrayList<>(type.chain().stream().map(Statement::value).toList());
    Collections.reverse(chain);
    out.fact("Chain", chain.size() > 1 ? out.codes(chain, " → ") : "");
    SchemaNode root = Schema.of(type.statement().module()).rootOf(type.statement());
    out.fact(
        "Root",
        root.kind() + (type.baseClass().equals("object") ? "" : " (" + type.baseClass() + ")"));
    out.fact("Keys", names(Nodes.keys(root)));
    out.fact(
        "Members", names(root.children().stream().filter(child -> !child.isVirtual()).toList()));
    out.fact("Open virtual objects", names(requireNonNull(root.instance()).openVirtuals()));
    out.fact("Reference points", out.codes(type.bindablePoints(), ", "));
    Statement deprecated = type.statement().first(Keyword.DEPRECATED);
    values("Replaced by", deprecated == null ? List.of() : deprecated.all(Keyword.REPLACED_BY));
  }

  private void node(SchemaNode node) {
    out.heading(node.kind() + (node.kind().isParameters() ? "" : " " + node.name()));
    Statement description = node.property(Keyword.DESCRIPTION);
    out.prose(description == null ? null : description.value());
    Statement top = node.top().statement();
    out.fact(
        "Path",
        out.code(node.path())
            + (node.top().is(NodeKind.STANDALONE)
                ? " in " + top.keyword() + " " + out.code(top.value())
                : ""));
    YangType type = node.type();
    if (type != null) {
      new TypeFacts(out).describe(type, node);
      inheritable("Units", node.property(Keyword.UNITS), type.inherited(Keyword.UNITS));
    }
    values(
        "Default",
        node.is(NodeKind.CHOICE) ? node.properties(Keyword.DEFAULT) : Nodes.defaults(node));
    out.fact("Keys", names(Nodes.keys(node)));
    out.fact(
        "Config",
        switch (node.role()) {
          case CONFIG -> "true";
          case STATE -> "false";
          default -> "";
        });
    out.fact(
        "Mandatory",
        Nodes.isKey(node) ? "as a key" : node.has(Keyword.MANDATORY, "true") ? "true" : "");
    List<Statement> features = new ArrayList<>();
    for (SchemaNode at = node; !at.isTop(); at = at.parent()) {
      features.addAll(0, at.conditions(Keyword.IF_FEATURE));
    }
    values("Features", features);
    values("When", node.conditions(Keyword.WHEN));
    out.fact(
        "Extensions",
        out.codes(
            Nodes.extensions(node).stream()
                .map(use -> use.spelling() + (use.hasArgument() ? " \"" + use.value() + "\"" : ""))
                .toList(),
            ", "));
    status(Nodes.status(node));
    provenance(node);
  }

  private void provenance(SchemaNode node) {
    ClassInstance instance = node.instance();
    out.fact(
        "Instance of", instance == null ? "" : "class " + out.code(instance.implemented().name()));
    out.fact(
        "Virtual",
        node.isVirtual() && !node.isRemoved() ? "a derived class has to make it concrete" : "");
    SchemaNode realized = node.realizes();
    out.fact(
        "Implements",
        realized == null ? "" : out.code(realized.name()) + " of " + home(realized.statement()));
    out.fact("From", node.origin() == null ? "" : home(node.statement()));
    for (Statement change : node.amendments()) {
      out.fact(
          change.is(Keyword.REFINE) ? "Refined in" : "Deviated in",
          change.is(Keyword.AUGMENT) ? "" : home(change));
    }
  }

  private String home(Statement statement) {
    Statement holder = holderOf(statement);
    return (holder == null ? "" : holder.keyword() + " " + out.code(holder.value()) + " of ")
        + "module "
        + out.code(statement.module());
  }

  /** The grouping or class that a statement is written in. */
  static @Nullable Statement holderOf(Statement statement) {
    Statement grouping = statement.ancestor(Keyword.GROUPING);
    return grouping != null ? grouping : statement.ancestor(Keyword.CLASS);
  }

  private void inheritable(String label, @Nullable Statement own, @Nullable Statement inherited) {
    values(label, own != null ? List.of(own) : inherited != null ? List.of(inherited) : List.of());
  }

  private void status(Status status) {
    out.fact("Status", status == Status.CURRENT ? "" : status.toString());
  }

  private void values(String label, List<Statement> statements) {
    out.fact(label, out.codes(statements.stream().map(Statement::value).distinct().toList(), ", "));
  }

  private String names(List<SchemaNode> nodes) {
    return out.codes(nodes.stream().map(SchemaNode::name).toList(), ", ");
  }
}
