package org.yangpp.semantics.schema;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.settings.ClassMapping;

/** Builds the root of a class instance, class by class from the top of its chain. */
final class ClassExpander {
  private final Expander expander;
  private final ClassInstance instance;
  private final SchemaNode root;
  private final List<SchemaNode> children = new ArrayList<>();
  private final Virtuals virtuals;

  private ClassExpander(Expander expander, ClassInstance instance) {
    this.expander = expander;
    this.instance = instance;
    root = instance.root();
    virtuals = new Virtuals(instance);
    root.extras().instance = instance;
    root.extras().properties = new ArrayList<>();
    root.setChildren(children);
    root.incomplete = !instance.implemented().isSound();
    root.touch();
  }

  static String rootName(Statement use) {
    String given = use.valueOf(Keyword.ROOT_NAME);
    return given != null ? given : Name.of(use.value()).local();
  }

  /** The root of a class on its own. */
  static SchemaNode standaloneRoot(Expander expander, SchemaNode holder) {
    YangClass type = YangClass.of(holder.statement());
    Site site = new Site(holder, holder.module(), null, 0);
    SchemaNode root = new SchemaNode(site, kindOf(type, holder), type.name(), type.statement());
    ClassInstance instance = new ClassInstance(root, type, type, null, null, null);
    new ClassExpander(expander, instance)
        .fill(new Origin(type.statement(), type.statement(), null, instance));
    return root;
  }

  /** Adds the node that a {@code uses-class} makes. */
  static void use(Expander expander, Site site, Statement use, List<SchemaNode> out) {
    Statement named = Definitions.target(use);
    if (named == null) {
      site.parent().incomplete = true;
      return;
    }
    YangClass specified = YangClass.of(named);
    SchemaNode root = new SchemaNode(site, kindOf(specified, site.parent()), rootName(use), use);
    ClassMapping mapping = ClassMap.entryFor(root, specified);
    YangClass mapped = mapping == null ? null : ClassMap.implementation(mapping, root, specified);
    YangClass implemented = mapped != null ? mapped : specified;
    if (!expander.mayCopy(site, use, implemented.statement())) {
      site.parent().incomplete = true;
      if (mapped != null && Origin.copies(site.origin(), mapped.statement())) {
        root.schema.report(
            Fault.at(
                    Code.CIRCULAR_DEFINITION,
                    use,
                    "the class map makes " + mapped + " contain itself here")
                .hint("limit its entry with \"at\""),
            site);
      }
      return;
    }
    Origin outer = site.origin();
    ClassInstance instance =
        new ClassInstance(
            root,
            specified,
            implemented,
            use,
            mapped == null ? null : mapping,
            outer == null ? null : outer.instance());
    instance.faultyMapping = mapping != null && mapped == null;
    instance.broken = YangClass.holdsGarbled(use);
    site.parent().incomplete |= hasFaultyName(use);
    ClassExpander builder = new ClassExpander(expander, instance);
    builder.fill(new Origin(use, implemented.statement(), outer, instance));
    for (Statement own : use.children()) {
      if (own.keyword().isProse() || own.is(Keyword.STATUS) || own.is(Keyword.EXTENSION_USE)) {
        builder.setProperty(own);
      }
    }
    if (instance.faultyMapping) {
      // What the implemented class would add is not known.
      markIncomplete(root);
    }
    expander.amend(site, use, builder::follow);
    use.children().forEach(builder::noteLostAugment);
    out.add(root);
  }

  /** Whether its {@code root-name} is malformed, or may be the statement that is misspelt. */
  private static boolean hasFaultyName(Statement use) {
    Statement given = use.first(Keyword.ROOT_NAME);
    return given == null ? use.first(Keyword.UNKNOWN) != null : !Name.isIdentifier(given.value());
  }

  private static void markIncomplete(SchemaNode root) {
    root.incomplete = true;
    requireNonNull(root.instance()).virtuals.forEach(virtual -> virtual.incomplete = true);
  }

  private static NodeKind kindOf(YangClass type, SchemaNode parent) {
    if (type.baseClass().equals("root")) {
      return NodeKind.ANYDATA;
    }
    if (type.isStructural() && parent.is(NodeKind.MODULE) && !type.isList()) {
      return NodeKind.STRUCTURE;
    }
    return type.isList() ? NodeKind.LIST : NodeKind.CONTAINER;
  }

  private void fill(Origin outermost) {
    List<Statement> chain = instance.implemented().chain();
    Origin[] origins = new Origin[chain.size()];
    origins[chain.size() - 1] = outermost;
    for (int i = chain.size() - 2; i >= 0; i--) {
      origins[i] =
          new Origin(
              requireNonNull(chain.get(i + 1).first(Keyword.PARENT_CLASS)),
              chain.get(i),
              origins[i + 1]);
    }
    Statement rootKind = instance.implemented().rootKind();
    if (rootKind != null && rootKind.is(Keyword.AUTOKEY) && root.kind().hasChildren()) {
      children.add(
          Expander.autokeyLeaf(
              new Site(root, root.module(), origins[chain.indexOf(rootKind.parent())], 0),
              rootKind));
    }
    for (int i = 0; i < chain.size(); i++) {
      addClass(new Site(root, root.module(), origins[i], 0), chain.get(i));
    }
  }

  private void addClass(Site site, Statement definition) {
    virtuals.nextClass();
    Statement parentLink = definition.first(Keyword.PARENT_CLASS);
    if (parentLink != null) {
      expander.amend(site, parentLink, this::follow);
    }
    List<SchemaNode> inherited = instance.openVirtuals();
    addProperties(definition);
    if (!root.kind().hasChildren()) {
      return;
    }
    List<Statement> augments = new ArrayList<>();
    List<SchemaNode> own = new ArrayList<>();
    for (Statement statement : definition.children()) {
      for (Statement member :
          statement.is(Keyword.VIRTUAL) ? statement.children() : List.of(statement)) {
        int before = own.size();
        if (member.is(Keyword.AUGMENT)) {
          augments.add(member);
        } else if (member.is(Keyword.ANY)) {
          instance.wildcards.add(member);
        } else {
          expander.add(site, member, own);
        }
        if (statement.is(Keyword.VIRTUAL)) {
          virtuals.declare(site, own.subList(before, own.size()));
        }
      }
    }
    virtuals.merge(site, root, own, inherited);
    augments.sort(
        Comparator.comparingInt(augment -> ParsedArguments.nodeId(augment).steps().size()));
    for (Statement augment : augments) {
      addAugment(site, augment, inherited);
    }
    if (parentLink != null) {
      virtuals.map(site, parentLink, inherited);
    }
    virtuals.finishClass(site);
  }

  private void addAugment(Site site, Statement augment, List<SchemaNode> inherited) {
    SchemaNode target = follow(augment).targetOrReport(site);
    boolean isVirtual = augment.parent().is(Keyword.VIRTUAL);
    if (target != null && isVirtual && !target.is(NodeKind.CHOICE)) {
      root.schema.report(
          Fault.at(
              Code.INVALID_VIRTUAL,
              augment,
              "an augment in 'virtual' adds cases to a choice, not to " + target),
          site);
      target = null;
    }
    if (target == null) {
      noteLostAugment(augment);
      instance.broken = true;
      return;
    }
    List<SchemaNode> added = expander.contentOf(site, target, augment);
    if (isVirtual) {
      virtuals.declare(site, added);
    }
    virtuals.merge(site, target, added, inherited);
  }

  /**
   * An augment with a misspelt keyword or path leaves the node that it was meant for incomplete.
   */
  private void noteLostAugment(Statement change) {
    if (change.is(Keyword.UNKNOWN)
        || (change.is(Keyword.AUGMENT) && follow(change).target() == null)) {
      follow(change).markMeantIncomplete();
    }
  }

  private void addProperties(Statement definition) {
    // A class's status is its own: one derived from a deprecated class gets a warning instead.
    root.editProperties().removeAll(root.properties(Keyword.STATUS));
    for (Statement statement : definition.children()) {
      boolean applies =
          switch (statement.keyword()) {
            case KEY, AUTOKEY, PRESENCE -> statement == instance.implemented().rootKind();
            case MIN_ELEMENTS, MAX_ELEMENTS, ORDERED_BY -> root.is(NodeKind.LIST);
            case MUST, WHEN, IF_FEATURE, EXTENSION_USE, STATUS, DESCRIPTION, REFERENCE -> true;
            default -> false;
          };
      if (applies) {
        setProperty(statement);
      }
    }
  }

  private void setProperty(Statement statement) {
    if (!Virtuals.accumulates(statement.keyword())) {
      root.editProperties().removeAll(root.properties(statement.keyword()));
    }
    root.editProperties().add(statement);
  }

  private SchemaPath follow(Statement change) {
    SchemaPath path = SchemaPath.inClass(change, ParsedArguments.nodeId(change), root);
    // It may have been meant to remove a virtual object.
    instance.broken |= change.is(Keyword.DEVIATION) && path.target() == null;
    return path;
  }
}
