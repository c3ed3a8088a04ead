package org.yangpp.server.features.navigation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Derivations;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Occurrences;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.references.Symbol;
import org.yangpp.semantics.references.Target;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.xpath.Leafrefs;

/** Leads from a name to the places that have to do with it. */
public final class Navigation {
  /** A way from the name at {@code origin} to a declaration. */
  public record Link(TextRange origin, FileRange name, TextRange statement) {}

  private final Snapshot snapshot;
  private final ModuleFile file;
  private final Runnable checkCancelled;
  private final Resolver resolver;

  public Navigation(Snapshot snapshot, ModuleFile file, Runnable checkCancelled) {
    this.snapshot = snapshot;
    this.file = file;
    this.checkCancelled = checkCancelled;
    resolver = new Resolver(snapshot, Resolver.Reach.FIRST_IMPORTER, checkCancelled);
  }

  /**
   * From a declaration it goes on: to the virtual object, the inherited enum or the imported
   * module.
   */
  public List<Link> definition(int offset) {
    return links(
        offset,
        (reference, target) -> {
          if (!reference.isDeclaration()) {
            return List.of(target.symbol());
          }
          SchemaNode realized = target.node() == null ? null : target.node().realizes();
          ModuleFile linked =
              reference.kind() == NameKind.PREFIX
                  ? Resolver.linkedFile(reference.statement().parent())
                  : null;
          return List.of(
              realized != null
                  ? Symbol.of(realized)
                  : linked != null && !linked.header().isRoot()
                      ? Symbol.of(linked.header())
                      : target.source());
        });
  }

  /**
   * The typedef or {@code type} of a leaf, leafrefs followed; the class of an instance or a point.
   */
  public List<Link> typeDefinition(int offset) {
    Reference reference = resolver.at(file, offset);
    return reference == null
        ? List.of()
        : reference.targets().stream()
            .flatMap(target -> typesOf(target).stream())
            .map(type -> new Link(reference.range(), FileRange.of(type), type.range()))
            .distinct()
            .toList();
  }

  private List<Statement> typesOf(Target target) {
    Statement statement = target.symbol().statement();
    ReferencePoint point =
        statement.is(Keyword.CLASSREF) ? ReferencePoint.declaredBy(statement) : null;
    if (point != null) {
      return List.of(point.target());
    }
    if (target.symbol().kind() == NameKind.MEMBER) {
      return List.of(
          statement.parent().parent().is(Keyword.TYPEDEF)
              ? statement.parent().parent()
              : statement.parent());
    }
    SchemaNode node =
        target.symbol().kind() == NameKind.NODE ? TypedLeafs.withKnownType(target, resolver) : null;
    if (node != null && node.instance() != null) {
      return List.of(node.instance().implemented().statement());
    }
    Statement own = statement.is(Keyword.TYPEDEF) ? statement.first(Keyword.TYPE) : null;
    YangType declared = node != null ? node.type() : own != null ? Types.of(own) : null;
    if (declared == null) {
      return List.of();
    }
    List<YangType> types =
        node != null && declared.typedef() == null && declared.hasLeafref()
            ? Leafrefs.effectiveTypes(node)
            : declared.typedef() == null ? declared.alternatives() : List.of(declared);
    return types.stream()
        .map(type -> type.typedef() != null ? type.typedef() : type.statement())
        .toList();
  }

  /** The concrete nodes of a virtual object; all that derives from a class or an identity. */
  public List<Link> implementation(int offset) {
    return links(
        offset,
        (reference, target) ->
            target.symbol().kind() == NameKind.NODE
                ? Derivations.realizations(target.symbol(), resolver.uses())
                : Derivations.descendants(target.symbol().statement(), resolver.uses()).stream()
                    .map(Symbol::of)
                    .toList());
  }

  private List<Link> links(
      int offset, BiFunction<Reference, Target, Collection<Symbol>> destinations) {
    Reference reference = resolver.at(file, offset);
    return reference == null
        ? List.of()
        : reference.targets().stream()
            .flatMap(target -> destinations.apply(reference, target).stream())
            .distinct()
            .map(
                symbol ->
                    new Link(reference.range(), FileRange.of(symbol), symbol.statement().range()))
            .toList();
  }

  public List<FileRange> references(int offset, boolean withDeclaration) {
    Set<Symbol> symbols = symbolsAt(offset);
    if (symbols.isEmpty()) {
      return List.of();
    }
    Set<FileRange> places = new LinkedHashSet<>();
    List<FileRange> declarations = symbols.stream().map(FileRange::of).toList();
    places.addAll(declarations);
    new Occurrences(snapshot, checkCancelled)
        .of(symbols, file.path())
        .forEach(each -> places.add(FileRange.of(each)));
    if (!withDeclaration) {
      declarations.forEach(places::remove);
    }
    return List.copyOf(places);
  }

  /** The references in this file. */
  public List<Reference> highlights(int offset) {
    Set<Symbol> symbols = symbolsAt(offset);
    return symbols.isEmpty() ? List.of() : Occurrences.in(file, symbols, resolver);
  }

  private Set<Symbol> symbolsAt(int offset) {
    Reference reference = resolver.at(file, offset);
    Set<Symbol> symbols = new LinkedHashSet<>();
    if (reference != null) {
      reference.targets().forEach(target -> symbols.add(target.symbol()));
    }
    return symbols;
  }

  /** From each {@code import}, {@code include} and {@code belongs-to} to its file. */
  public List<Link> documentLinks() {
    List<Link> links = new ArrayList<>();
    for (Statement statement : file.header().children()) {
      ModuleFile linked = Resolver.linkedFile(statement);
      if (linked != null) {
        links.add(
            new Link(
                statement.valueRange(), FileRange.of(linked.header()), linked.header().range()));
      }
    }
    return links;
  }
}
