package org.yangpp.semantics.schema;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.KnownExtension;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.scope.Definitions;

/** Turns statements into nodes, one level at a time. It runs under its schema's lock. */
final class Expander {
  /** A class instance takes about as much memory as this many plain nodes. */
  private static final int CLASS_WEIGHT = 10;

  private final Set<Statement> usedGroupings = new HashSet<>();
  private int spent;
  private volatile boolean exhausted;

  /** The definition of the leaf that {@code autokey} adds. */
  private static final class Autokey {
    static final Statement LEAF =
        YangModule.detached(
                SourceFile.of(Path.of("autokey"), "leaf _id_ { type uint32 { range 1..max; } }"))
            .main()
            .root()
            .children()
            .get(0);
  }

  Set<Statement> usedGroupings() {
    return usedGroupings;
  }

  boolean isExhausted() {
    return exhausted;
  }

  List<SchemaNode> childrenOf(SchemaNode node) {
    List<SchemaNode> children =
        new ArrayList<>(node.implicit ? 0 : node.statement().children().size());
    Site site = Site.inside(node);
    if (node.is(NodeKind.MODULE)) {
      for (ModuleFile file : node.module().files()) {
        addBody(site, file.header(), children);
      }
    } else if (node.is(NodeKind.STANDALONE) && node.statement().is(Keyword.CLASS)) {
      children.add(ClassExpander.standaloneRoot(this, node));
    } else if (!node.implicit && !isTooDeep(site)) {
      Statement autokey = node.is(NodeKind.LIST) ? node.statement().first(Keyword.AUTOKEY) : null;
      if (autokey != null) {
        children.add(autokeyLeaf(site, autokey));
      }
      addBody(site, node.statement(), children);
      if (node.kind().isOperation()) {
        addMissingParameters(site, NodeKind.INPUT, 0, children);
        addMissingParameters(site, NodeKind.OUTPUT, children.size(), children);
      }
    }
    return children;
  }

  /**
   * An operation has an input and an output even if it states none, so augments can target them.
   */
  private static void addMissingParameters(
      Site site, NodeKind kind, int index, List<SchemaNode> children) {
    Statement operation = site.parent().statement();
    if (operation.first(kind.keyword()) == null) {
      SchemaNode parameters = new SchemaNode(site, kind, kind.toString(), operation);
      parameters.implicit = true;
      children.add(index, parameters);
    }
  }

  static SchemaNode autokeyLeaf(Site site, Statement autokey) {
    SchemaNode leaf = new SchemaNode(site, NodeKind.LEAF, Nodes.AUTOKEY, autokey);
    leaf.implicit = true;
    leaf.extras().properties = new ArrayList<>(Autokey.LEAF.children());
    return leaf;
  }

  /** Adds the nodes that the substatements of {@code body} define. */
  void addBody(Site site, Statement body, List<SchemaNode> out) {
    List<Statement> statements = body.children();
    for (int i = 0; i < statements.size(); i++) {
      add(site, statements.get(i), out);
    }
  }

  void add(Site site, Statement statement, List<SchemaNode> out) {
    NodeKind kind = NodeKind.definedBy(statement.keyword());
    if (kind == null && !statement.keyword().definesData()) {
      addOther(site, statement, out);
    } else if (!statement.parent().is(Keyword.EXTENSION_USE)
        && !statement.parent().keyword().allows(statement.keyword())) {
      // Reported as misplaced.
      site.parent().incomplete = true;
    } else if (statement.is(Keyword.USES)) {
      addUses(site, statement, out);
    } else if (!statement.hasArgument() && (kind == null || !kind.isParameters())) {
      site.parent().incomplete = true;
    } else if (site.parent().is(NodeKind.CHOICE) && kind != NodeKind.CASE) {
      addShorthand(site, statement, out);
    } else if (kind == null) {
      ClassExpander.use(this, site, statement, out);
    } else if (spend(site, statement)) {
      out.add(
          new SchemaNode(
              site, kind, kind.isParameters() ? kind.toString() : statement.value(), statement));
    }
  }

  private void addOther(Site site, Statement statement, List<SchemaNode> out) {
    if (statement.is(Keyword.UNKNOWN)) {
      // It may be a misspelt node.
      site.parent().incomplete = true;
    } else if (statement.is(Keyword.EXTENSION_USE) && statement.isTopLevel()) {
      KnownExtension extension = statement.knownExtension();
      if (extension == KnownExtension.STRUCTURE || extension == KnownExtension.YANG_DATA) {
        NodeKind kind =
            extension == KnownExtension.STRUCTURE ? NodeKind.STRUCTURE : NodeKind.YANG_DATA;
        out.add(new SchemaNode(site, kind, statement.value(), statement));
      }
    }
  }

  private void addShorthand(Site site, Statement statement, List<SchemaNode> out) {
    String name =
        statement.is(Keyword.USES_CLASS) ? ClassExpander.rootName(statement) : statement.value();
    SchemaNode shorthand = new SchemaNode(site, NodeKind.CASE, name, statement);
    shorthand.implicit = true;
    List<SchemaNode> content = new ArrayList<>(1);
    add(Site.inside(shorthand), statement, content);
    shorthand.setChildren(content);
    out.add(shorthand);
  }

  private void addUses(Site site, Statement uses, List<SchemaNode> out) {
    Statement grouping = Definitions.target(uses);
    if (grouping == null || !mayCopy(site, uses, grouping)) {
      site.parent().incomplete = true;
      return;
    }
    usedGroupings.add(grouping);
    int first = out.size();
    addBody(site.through(uses, grouping), grouping, out);
    if (uses.first(Keyword.AUGMENT) != null || uses.first(Keyword.REFINE) != null) {
      List<SchemaNode> copied = List.copyOf(out.subList(first, out.size()));
      amend(
          site,
          uses,
          change ->
              SchemaPath.descendant(
                  change, ParsedArguments.nodeId(change), site.parent(), copied, site.module()));
    }
  }

  /** Applies the augments, then the refines and deviations, that stand in {@code holder}. */
  void amend(Site site, Statement holder, Function<Statement, SchemaPath> follow) {
    List<Statement> waiting = new ArrayList<>(holder.all(Keyword.AUGMENT));
    // Shorter paths first, since one augment may target what another adds.
    waiting.sort(
        Comparator.comparingInt(augment -> ParsedArguments.nodeId(augment).steps().size()));
    waiting.addAll(holder.all(Keyword.REFINE));
    waiting.addAll(holder.all(Keyword.DEVIATION));
    Map<Statement, SchemaNode> deviated = new LinkedHashMap<>();
    for (Statement change : waiting) {
      SchemaNode target =
          holder.keyword().allows(change.keyword())
              ? follow.apply(change).targetOrReport(site)
              : null;
      if (target != null) {
        switch (change.keyword()) {
          case AUGMENT -> augment(site, target, change);
          case REFINE -> Amendments.refine(site, target, change);
          default -> deviated.put(change, target);
        }
      } else if (change.is(Keyword.AUGMENT)) {
        site.parent().schema.lostNodes().add(change, site.module());
      }
    }
    for (Fault fault : Deviations.apply(deviated)) {
      site.parent().schema.report(fault, site);
    }
  }

  /** Adds the content of an augment that is written at {@code site}. */
  void augment(Site site, SchemaNode target, Statement augment) {
    List<SchemaNode> added = contentOf(site, target, augment);
    if (!added.isEmpty()) {
      target.declaredChildren().addAll(added);
    }
  }

  /** The nodes that an augment gives to {@code target}, not yet among its children. */
  List<SchemaNode> contentOf(Site site, SchemaNode target, Statement augment) {
    List<SchemaNode> added = new ArrayList<>();
    target.extras().amendments.add(augment);
    target.touch();
    if (Amendments.canAugment(site, target, augment)) {
      Site inside = site.augmenting(target, augment);
      for (Statement statement : augment.children()) {
        if (Amendments.canAdd(site, target, statement)) {
          add(inside, statement, added);
        }
      }
    }
    return added;
  }

  /** Whether copying a grouping or class here is neither circular nor past a limit. */
  boolean mayCopy(Site site, Statement use, Statement definition) {
    Origin origin = site.origin();
    if (origin != null && origin.length() > Limits.CHAIN_LENGTH * 2) {
      exceed(
          site,
          outermostUse(site, use),
          "this expands through more than the limit of "
              + Limits.CHAIN_LENGTH * 2
              + " nested groupings and classes");
      return false;
    }
    return !Origin.copies(origin, definition) && spend(site, use);
  }

  private boolean isTooDeep(Site site) {
    int depth = 0;
    for (SchemaNode at = site.parent(); !at.isTop(); at = at.parent) {
      depth++;
    }
    if (depth >= Limits.TREE_DEPTH) {
      exceed(
          site,
          outermostUse(site, site.parent().statement()),
          "the schema tree here is deeper than the limit of " + Limits.TREE_DEPTH + " levels");
    }
    return depth >= Limits.TREE_DEPTH;
  }

  private boolean spend(Site site, Statement statement) {
    if (isExhausted()) {
      site.parent().incomplete = true;
      return false;
    }
    spent += statement.is(Keyword.USES_CLASS) ? CLASS_WEIGHT : 1;
    if (spent > Limits.EXPANSION) {
      exhausted = true;
      exceed(
          site,
          outermostUse(site, statement),
          "the schema expands to more than the limit of " + Limits.EXPANSION + " nodes");
    }
    return true;
  }

  private static Statement outermostUse(Site site, Statement fallback) {
    Statement outermost = fallback;
    for (Origin link = site.origin(); link != null; link = link.outer()) {
      outermost = link.statement();
    }
    return outermost;
  }

  private static void exceed(Site site, Statement place, String message) {
    site.parent().incomplete = true;
    site.parent()
        .schema
        .report(
            Fault.at(Code.LIMIT_EXCEEDED, place, message),
            new Site(site.parent().top(), site.module(), null, 0));
  }
}
