package org.yangpp.semantics.references;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.ClassPoint;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.parser.argument.XPath;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.ClassView;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.StepNames;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.workspace.Snapshot;

/** Gives the targets of every name, and the candidates for one. Make one for each request. */
public final class Resolver {
  /** How far to follow a path that leaves its grouping, class or typedef. */
  public enum Reach {
    /** To the uses in its own module. */
    MODULE(16),
    /** Failing those, to the first use in an importer that gives an answer. */
    FIRST_IMPORTER(64),
    /** To every use in the workspace. */
    EVERY_USE(5000);

    /** The most places that are tried for one statement, since uses multiply. */
    final int places;

    Reach(int places) {
      this.places = places;
    }
  }

  private final Snapshot snapshot;
  private final Uses uses;
  private final Sites sites;

  /** One for the name under the cursor. */
  public Resolver(Snapshot snapshot) {
    this(snapshot, Reach.FIRST_IMPORTER, () -> {});
  }

  /** One whose searches run {@code checkCancelled} between files, which may throw. */
  public Resolver(Snapshot snapshot, Reach reach, Runnable checkCancelled) {
    this.snapshot = snapshot;
    uses = new Uses(snapshot, checkCancelled);
    sites = new Sites(uses, reach);
  }

  public Uses uses() {
    return uses;
  }

  /** The name that a cursor is in or next to. */
  public @Nullable Reference at(ModuleFile file, int offset) {
    Reference found = null;
    for (Reference reference : in(file.statementAt(offset))) {
      // A bare classref is both a class's name and a point's; the class is what it refers to.
      if (reference.range().touches(offset) && (found == null || found.isDeclaration())) {
        found = reference;
      }
    }
    return found;
  }

  /** What could be written where {@code typed}, the start of the statement's argument, ends. */
  public Candidates candidates(Statement statement, String typed) {
    return new CandidateFinder(snapshot, sites, statement, typed).find();
  }

  /**
   * The node that a statement defines or changes: in the tree if it gets there, else on its own.
   */
  public @Nullable SchemaNode nodeOf(Statement statement) {
    List<SchemaNode> placed = new ArrayList<>();
    sites.search(
        statement, node -> !node.top().statement().is(Keyword.GROUPING) && placed.add(node));
    return placed.isEmpty() ? Sites.nearest(statement) : placed.get(0);
  }

  /** The first of the statement's nodes, from the innermost place outwards, that passes a test. */
  public @Nullable SchemaNode nodeOf(Statement statement, Predicate<SchemaNode> test) {
    List<SchemaNode> passed = new ArrayList<>();
    sites.search(statement, node -> !passed.isEmpty() || (test.test(node) && passed.add(node)));
    return passed.isEmpty() ? null : passed.get(0);
  }

  /** The names in a statement's keyword and argument, in text order. */
  public List<Reference> in(Statement statement) {
    Names names = new Names(statement);
    if (statement.is(Keyword.EXTENSION_USE)) {
      addExtension(names, statement);
    }
    if (statement.hasArgument() && !statement.keyword().isProse()) {
      addDeclaration(names, statement);
      addArgument(names, statement);
    }
    return names.toList();
  }

  private static void addExtension(Names names, Statement use) {
    Name name = Name.of(use.spelling());
    Statement extension = Definitions.find(use, Keyword.EXTENSION, name);
    names.addPrefix(
        requireNonNull(name.prefix()),
        new TextRange(use.start(), use.start() + name.localStart() - 1));
    names.add(
        NameKind.EXTENSION,
        new TextRange(use.start() + name.localStart(), use.start() + name.end()),
        name.local(),
        extension == null ? null : Target.of(extension));
  }

  private static void addDeclaration(Names names, Statement statement) {
    NameKind kind = NameKind.declaredBy(statement);
    if (kind != null && !statement.value().isEmpty()) {
      boolean mayRealize = kind == NameKind.NODE && statement.ancestor(Keyword.CLASS) != null;
      SchemaNode node = mayRealize ? Sites.nearest(statement) : null;
      Target placed = node == null ? null : Target.of(node);
      names.declare(
          placed != null && placed.symbol().equals(Symbol.of(statement))
              ? placed
              : Target.of(statement));
    }
  }

  private void addArgument(Names names, Statement statement) {
    Name whole = Name.of(statement.value());
    switch (statement.keyword()) {
      case TYPE, USES, BASE, USES_CLASS, PARENT_CLASS, REPLACED_BY -> {
        if (!statement.is(Keyword.TYPE) || BuiltinType.named(statement.value()) == null) {
          names.addDefined(requireNonNull(Definitions.kindNamedBy(statement.keyword())), whole);
        }
      }
      case IF_FEATURE ->
          ParsedArguments.features(statement)
              .names()
              .forEach(name -> names.addDefined(Keyword.FEATURE, name));
      case IMPORT, INCLUDE, BELONGS_TO -> {
        ModuleFile file = linkedFile(statement);
        names.add(
            NameKind.MODULE,
            whole,
            file == null || file.header().isRoot() ? null : Target.of(file.header()));
      }
      case MUST, WHEN, PATH ->
          ExpressionNames.add(names, ParsedArguments.xpath(statement).expr(), sites);
      case KEY, UNIQUE -> ParsedArguments.nodeIds(statement).forEach(id -> addPath(names, id));
      case AUGMENT, REFINE, DEVIATION, MAP_PATH ->
          addPath(names, ParsedArguments.nodeId(statement));
      case CLASSREF, BIND_CLASSREF -> addPoint(names, statement);
      case MAP_VIRTUAL -> {
        SchemaNode virtual = Inherited.mappedBy(statement);
        names.add(NameKind.NODE, whole, virtual == null ? null : Target.of(virtual));
      }
      case DEFAULT -> sites.search(statement.parent(), outer -> addDefault(names, outer));
      default -> {
        if (Overlays.isOverlay(statement)) {
          addPath(names, ParsedArguments.nodeId(statement));
        }
      }
    }
  }

  /** The file that an {@code import}, {@code include} or {@code belongs-to} leads to. */
  public static @Nullable ModuleFile linkedFile(Statement link) {
    for (ModuleFile.Import each : link.file().imports()) {
      if (each.statement() == link) {
        return each.module() == null ? null : each.module().main();
      }
    }
    for (ModuleFile.Include each : link.file().includes()) {
      if (each.statement() == link) {
        return each.file();
      }
    }
    ModuleFile main = link.module().main();
    return link.is(Keyword.BELONGS_TO) && !main.isSubmodule() ? main : null;
  }

  private static void addPath(Names names, NodeId id) {
    Statement statement = names.statement();
    SchemaNode outer = Sites.nearest(statement.parent());
    List<SchemaNode> nodes =
        outer == null ? List.of() : Sites.follow(statement, id, outer).asWritten();
    SchemaNode inherited =
        statement.parent().is(Keyword.PARENT_CLASS)
            ? Inherited.parentRoot(statement.parent())
            : null;
    if (inherited != null) {
      // These apply before the class's own nodes take the place of virtual ones.
      List<SchemaNode> before = Sites.follow(statement, id, inherited).asWritten();
      nodes = before.size() >= nodes.size() ? before : nodes;
    }
    for (int i = 0; i < id.steps().size(); i++) {
      Name step = id.steps().get(i);
      names.add(
          NameKind.NODE, step, i < nodes.size() ? Target.ofStep(nodes.get(i), step.local()) : null);
    }
  }

  private static void addPoint(Names names, Statement statement) {
    ClassPoint written = ClassPoint.parse(statement.value());
    if (written == null) {
      return;
    }
    if (statement.is(Keyword.CLASSREF) || !written.bare() || written.className().prefix() != null) {
      names.addDefined(Keyword.CLASS, written.className());
    }
    if (statement.is(Keyword.BIND_CLASSREF)) {
      names.add(NameKind.POINT, written.point(), null);
      for (ReferencePoint point :
          statement.parent().is(Keyword.USES_CLASS)
              ? YangClass.pointsBoundBy(statement)
              : List.<ReferencePoint>of()) {
        names.add(NameKind.POINT, written.point(), Target.of(point.statement()));
      }
    }
  }

  private boolean addDefault(Names names, SchemaNode outer) {
    Statement statement = names.statement();
    if (outer.is(NodeKind.CHOICE)) {
      Name name = Name.of(statement.value());
      ClassView view = ClassView.of(outer, statement);
      SchemaNode branch = null;
      for (YangModule module : StepNames.namespaces(name, statement, outer.module())) {
        branch = branch != null ? branch : view.child(view.start(), module.name(), name.local());
      }
      names.add(NameKind.NODE, name, branch == null ? null : Target.ofStep(branch, name.local()));
      return true;
    }
    List<YangType> types = ValueNames.typesOfDefault(statement, outer);
    ValueNames.add(names, statement.value(), 0, types);
    if (statement.value().startsWith("/")
        && types.stream().anyMatch(type -> type.builtin() == BuiltinType.INSTANCE_IDENTIFIER)) {
      ExpressionNames.add(names, XPath.parse(statement.value()).expr(), sites);
    }
    return ValueNames.areKnown(types);
  }
}
