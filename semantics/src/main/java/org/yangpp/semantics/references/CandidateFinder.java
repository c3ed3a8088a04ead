package org.yangpp.semantics.references;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.yangpp.parser.argument.FeatureExpression;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.StepNames;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.scope.Identities;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.workspace.Snapshot;

/** Lists what could stand at the end of a half-typed argument. */
final class CandidateFinder {
  private final Snapshot snapshot;
  private final Sites sites;
  private final Statement statement;
  private final Statement parent;
  private final Offers offers;

  CandidateFinder(Snapshot snapshot, Sites sites, Statement statement, String typed) {
    this.snapshot = snapshot;
    this.sites = sites;
    this.statement = statement;
    parent = statement.parent();
    offers = new Offers(statement, typed);
  }

  Candidates find() {
    switch (statement.keyword()) {
      case TYPE -> {
        definitions(
            Keyword.TYPEDEF,
            typedef ->
                !typedef.range().encloses(statement.range()) || typedef.file() != statement.file());
        if (offers.typedPrefix() == null) {
          BuiltinType.names().forEach(name -> offers.add(name, NameKind.TYPEDEF, null));
        }
      }
      case USES ->
          definitions(
              Keyword.GROUPING, grouping -> grouping != statement.ancestor(Keyword.GROUPING));
      case BASE ->
          definitions(
              Keyword.IDENTITY,
              base ->
                  base != parent
                      && !(parent.is(Keyword.IDENTITY) && Identities.derives(base, parent)));
      case PARENT_CLASS -> definitions(Keyword.CLASS, other -> !YangClass.of(other).isA(parent));
      case USES_CLASS, REPLACED_BY ->
          definitions(Keyword.CLASS, other -> other != statement.ancestor(Keyword.CLASS));
      case CLASSREF -> definitions(Keyword.CLASS, other -> !offers.typed.contains("::"));
      case IF_FEATURE -> features();
      case IMPORT, BELONGS_TO -> modules(Keyword.MODULE);
      case INCLUDE -> modules(Keyword.SUBMODULE);
      case MODULE, SUBMODULE ->
          offers.addWords(
              List.of(
                  statement
                      .file()
                      .path()
                      .getFileName()
                      .toString()
                      .replaceFirst("(@.*)?\\.[^.]*$", "")));
      case PREFIX -> ownPrefixOfLinked();
      case REVISION -> offers.addWords(List.of(LocalDate.now(ZoneId.systemDefault()).toString()));
      case REVISION_DATE, MIN_REVISION -> revisions();
      case MAX_ELEMENTS -> offers.addWords(List.of("unbounded"));
      case ENUM, BIT -> inheritedMembers();
      case DEFAULT -> sites.search(parent, this::defaults);
      case MUST, WHEN, PATH -> new ExpressionCandidates(offers).find(sites);
      case KEY, UNIQUE, AUGMENT, REFINE, DEVIATION, MAP_PATH -> StepCandidates.find(offers);
      case MAP_VIRTUAL -> openVirtuals();
      case BIND_CLASSREF -> unboundPoints();
      default -> {
        if (Overlays.isOverlay(statement)) {
          StepCandidates.find(offers);
        }
        offers.addWords(statement.keyword().argument().words());
        namedVirtuals();
      }
    }
    return offers.toCandidates();
  }

  private void definitions(Keyword kind, Predicate<Statement> test) {
    offers.addDefinitions(kind, false, test);
  }

  private void features() {
    offers.startAfter("()");
    FeatureExpression expression = FeatureExpression.parse(offers.before() + Offers.CURSOR);
    boolean takesName =
        expression.names().stream().anyMatch(name -> name.local().equals(Offers.CURSOR));
    if (takesName) {
      definitions(Keyword.FEATURE, feature -> feature != parent);
    }
    if (statement.file().isYang11() && !offers.before().isEmpty() && offers.typedPrefix() == null) {
      offers.addWords(takesName ? List.of("not") : List.of("and", "or"));
    }
  }

  /** The values of the statements of this keyword beside this one. */
  private Set<String> taken() {
    Set<String> taken = new HashSet<>();
    for (Statement sibling : parent.all(statement.keyword())) {
      if (sibling != statement) {
        taken.add(Name.withoutBrackets(sibling.value()));
      }
    }
    return taken;
  }

  private void modules(Keyword kind) {
    Set<String> taken = taken();
    taken.add(statement.file().name());
    if (statement.is(Keyword.IMPORT)) {
      taken.add(statement.module().name());
    }

    snapshot
        .lookup(statement.file().path())
        .moduleFiles(kind)
        .forEach(
            (name, path) -> {
              boolean fits =
                  kind == Keyword.MODULE
                      || snapshot
                          .files()
                          .summary(path)
                          .argument(Keyword.BELONGS_TO)
                          .equals(statement.module().name());
              if (fits && !name.isEmpty() && !taken.contains(name)) {
                offers.add(name, NameKind.MODULE, null);
              }
            });
  }

  private void ownPrefixOfLinked() {
    ModuleFile linked = Resolver.linkedFile(parent);
    if (linked != null && !linked.prefix().isEmpty()) {
      offers.add(linked.prefix(), NameKind.PREFIX, null);
    }
  }

  private void revisions() {
    if (statement.is(Keyword.MIN_REVISION)) {
      Statement named = parent.is(Keyword.PARENT_CLASS) ? Definitions.target(parent) : null;
      for (Statement revision :
          named == null
              ? List.<Statement>of()
              : named.module().main().header().all(Keyword.REVISION)) {
        offers.add(revision.value(), NameKind.WORD, revision);
      }
      return;
    }
    // Only a file's newest revision can be imported, not those of its history.
    for (Path path : snapshot.lookup(statement.file().path()).filesNamed(parent.value())) {
      ModuleFile file = YangModule.detached(snapshot.source(path)).main();
      for (Statement revision : file.header().all(Keyword.REVISION)) {
        if (revision.value().equals(file.revision())) {
          offers.add(revision.value(), NameKind.WORD, revision);
        }
      }
    }
  }

  private void inheritedMembers() {
    YangType base = parent.is(Keyword.TYPE) ? Types.of(parent).base() : null;
    Set<String> taken = taken();
    if (base != null) {
      base.members()
          .forEach(
              (name, member) -> {
                if (!taken.contains(name)) {
                  offers.add(name, NameKind.MEMBER, member.statement());
                }
              });
    }
  }

  private boolean defaults(SchemaNode outer) {
    if (outer.is(NodeKind.CHOICE)) {
      for (SchemaNode branch : outer.children()) {
        String step = StepNames.of(branch, statement.file(), outer.module(), false);
        if (step != null) {
          offers.addNode(step, branch);
        }
      }
      return true;
    }
    List<YangType> types = ValueNames.typesOfDefault(statement, outer);
    if (types.stream().anyMatch(type -> type.builtin() == BuiltinType.BITS)) {
      offers.startAfter("");
    }
    offers.addValues(types, false);
    return ValueNames.areKnown(types);
  }

  private void openVirtuals() {
    Set<String> taken = taken();
    for (SchemaNode virtual : Inherited.openVirtuals(parent)) {
      String name = Name.withoutBrackets(virtual.name());
      if (!taken.contains(name)) {
        offers.addNode(offers.typed.startsWith("<") ? "<" + name + ">" : name, virtual);
      }
    }
  }

  /** A node of a derived class may take the name of a virtual object of its kind. */
  private void namedVirtuals() {
    Statement link = parent.is(Keyword.CLASS) ? parent.first(Keyword.PARENT_CLASS) : null;
    Set<String> taken = taken();
    for (SchemaNode virtual : link == null ? List.<SchemaNode>of() : Inherited.openVirtuals(link)) {
      if (virtual.statement().is(statement.keyword())
          && !Name.isPlaceholder(virtual.name())
          && !taken.contains(virtual.name())) {
        offers.addNode(virtual.name(), virtual);
      }
    }
  }

  private void unboundPoints() {
    Statement used = parent.is(Keyword.USES_CLASS) ? Definitions.target(parent) : null;
    for (ReferencePoint point :
        used == null ? List.<ReferencePoint>of() : YangClass.of(used).bindablePoints()) {
      Statement binding = YangClass.bindingOf(point, parent);
      if (binding == null || binding == statement) {
        offers.add(point.spellingIn(statement.file()), NameKind.POINT, point.statement());
      }
    }
  }
}
