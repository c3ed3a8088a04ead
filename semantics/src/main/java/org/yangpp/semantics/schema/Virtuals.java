package org.yangpp.semantics.schema;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode.Realization;
import org.yangpp.semantics.scope.Definitions;

/**
 * Makes the virtual objects of one class instance concrete, by name or through {@code map-virtual}.
 */
final class Virtuals {
  private final ClassInstance instance;
  private int generation = -1;

  /** The nodes that the current class has put in the place of virtual ones, by virtual node. */
  private final Map<SchemaNode, SchemaNode> unchecked = new LinkedHashMap<>();

  Virtuals(ClassInstance instance) {
    this.instance = instance;
  }

  /** Whether statements of this keyword add up down a chain, where others replace each other. */
  static boolean accumulates(Keyword keyword) {
    return switch (keyword) {
      case MUST, WHEN, IF_FEATURE, UNIQUE, EXTENSION_USE -> true;
      default -> false;
    };
  }

  /** Goes on to the next class of the chain. */
  void nextClass() {
    generation++;
  }

  /** Holds what the current class has restated to its virtual objects. */
  void finishClass(Site site) {
    unchecked.forEach(
        (virtual, node) ->
            RestatedProperties.faults(node, virtual).forEach(fault -> report(site, fault)));
    unchecked.clear();
  }

  /** Opens the nodes of a {@code virtual} block, and the placeholders inside them. */
  void declare(Site site, List<SchemaNode> nodes) {
    for (SchemaNode node : nodes) {
      for (SchemaNode earlier : instance.virtuals) {
        // Twins of one spelling are duplicate nodes like any others.
        boolean sameName =
            bare(earlier).equals(bare(node))
                && (!earlier.name().equals(node.name()) || earlier.parent != node.parent);
        if (sameName
            && earlier.statement().ancestor(Keyword.CLASS)
                == node.statement().ancestor(Keyword.CLASS)) {
          report(
              site,
              Fault.at(
                      Code.DUPLICATE_NODE,
                      node.statement(),
                      "this class already has a virtual object '" + bare(node) + "'")
                  .see(earlier.statement(), "the first one"));
        }
      }
      open(node);
    }
  }

  private void open(SchemaNode node) {
    node.virtual = true;
    node.schema.noteVirtual();
    node.touch();
    instance.virtuals.add(node);
    openPlaceholders(node);
  }

  private void openPlaceholders(SchemaNode holder) {
    for (SchemaNode child : holder.declaredChildren()) {
      if (Name.isPlaceholder(child.name()) && !child.implicit) {
        open(child);
      } else if (child.origin() == holder.origin() && child.instance() == null) {
        openPlaceholders(child);
      }
    }
  }

  /**
   * Adds a class's own nodes to {@code parent}; each takes the place of a virtual one of its name.
   */
  void merge(Site site, SchemaNode parent, List<SchemaNode> own, List<SchemaNode> inherited) {
    List<SchemaNode> accepted = new ArrayList<>();
    for (SchemaNode node : own) {
      SchemaNode earlier =
          node.virtual || !inherited.isEmpty() ? twin(parent.declaredChildren(), node) : null;
      if (earlier != null && inherited.contains(earlier)) {
        realize(site, node, earlier, node.statement());
      } else if (earlier != null && node.virtual && !earlier.virtual) {
        report(
            site,
            Fault.at(
                    Code.INVALID_VIRTUAL,
                    node.statement(),
                    earlier + " is inherited as a concrete node, so it cannot become virtual")
                .see(earlier.statement(), "the concrete node"));
        node.removed = true;
      }
      accepted.add(node);
    }
    if (!accepted.isEmpty()) {
      parent.declaredChildren().addAll(accepted);
    }
  }

  private static @Nullable SchemaNode twin(List<SchemaNode> siblings, SchemaNode node) {
    for (SchemaNode sibling : siblings) {
      if (!sibling.removed && sibling.name().equals(node.name())) {
        return sibling;
      }
    }
    return null;
  }

  /** Applies the {@code map-virtual} statements of a {@code parent-class}. */
  void map(Site site, Statement parentLink, List<SchemaNode> inherited) {
    Map<String, Statement> mapped = new HashMap<>();
    Map<String, SchemaNode> open = new LinkedHashMap<>();
    for (SchemaNode node : inherited) {
      open.putIfAbsent(bare(node), node);
    }
    for (Statement mapping : parentLink.all(Keyword.MAP_VIRTUAL)) {
      String name = Name.withoutBrackets(mapping.value());
      Statement first = mapped.putIfAbsent(name, mapping);
      SchemaNode virtual = open.get(name);
      Statement path = mapping.first(Keyword.MAP_PATH);
      if (first != null) {
        report(
            site,
            Fault.at(Code.INVALID_MAPPING, mapping, "'" + name + "' is already mapped")
                .hint("remove one mapping")
                .see(first, "the first mapping"));
      } else if (virtual != null && path != null) {
        mapOne(site, virtual, path);
      } else {
        instance.broken = true;
        if (path != null) {
          MapPaths.follow(path, instance.root()).markMeantIncomplete();
        }
        if (virtual == null && knowsVirtuals(parentLink) && mapping.hasArgument()) {
          report(
              site,
              Fault.at(
                      Code.INVALID_MAPPING,
                      mapping,
                      "class '"
                          + parentLink.value()
                          + "' has no open virtual object '"
                          + name
                          + "'")
                  .guess(Spelling.closest(name, open.keySet())));
        }
      }
    }
  }

  private static boolean knowsVirtuals(Statement parentLink) {
    Statement parent = Definitions.target(parentLink);
    return parent != null
        && YangClass.of(parentLink.parent()).isComplete()
        && YangClass.of(parent).isSound();
  }

  /** Reports why a virtual object has no node. What would have reached it stays silent. */
  private void lose(Site site, SchemaNode virtual, @Nullable Fault fault) {
    instance.broken = true;
    virtual.parent.incomplete = true;
    if (fault != null) {
      report(site, fault);
    }
  }

  private void mapOne(Site site, SchemaNode virtual, Statement mapPath) {
    boolean wasOpen = !virtual.removed;
    virtual.removed = true;
    SchemaPath path = MapPaths.follow(mapPath, instance.root());
    SchemaNode target = path.target();
    SchemaNode rival = target == null ? null : target.realizes();
    if (target == null) {
      // Any node of its kind may be the one that was to inherit its children.
      path.candidates().forEach(node -> node.incomplete |= node.is(virtual.kind()));
      Fault fault = path.fault(Code.INVALID_MAPPING);
      lose(
          site,
          virtual,
          fault == null ? null : fault.hint("add the " + virtual.kind() + " to this class"));
    } else if (!Name.isPlaceholder(virtual.name()) && !bare(target).equals(virtual.name())) {
      lose(
          site,
          virtual,
          Fault.at(
                  Code.INVALID_MAPPING,
                  mapPath,
                  virtual + " has a fixed name, so it cannot become '" + target.name() + "'")
              .hint("only a <placeholder> can be renamed")
              .see(virtual.statement(), "the virtual object"));
    } else if (wasOpen && rival != null && Name.isPlaceholder(rival.name())) {
      lose(
          site,
          virtual,
          Fault.at(
                  Code.INVALID_MAPPING,
                  mapPath,
                  target + " already takes the place of virtual " + rival)
              .hint("give each virtual object a node of its own")
              .see(rival.statement(), "the other virtual object"));
    } else if (wasOpen && !Nodes.isWithin(target, virtual) && !Nodes.isWithin(virtual, target)) {
      realize(site, target, virtual, mapPath);
    } else if (wasOpen) {
      lose(
          site,
          virtual,
          Fault.at(
              Code.INVALID_MAPPING,
              mapPath,
              virtual + " cannot be mapped to a node that holds it"));
    }
  }

  /** Lets {@code node} take the place, the properties and the children of {@code virtual}. */
  private void realize(Site site, SchemaNode node, SchemaNode virtual, Statement blame) {
    virtual.removed = true;
    virtual.touch();
    if (virtual.parent.implicit
        && virtual.parent.is(NodeKind.CASE)
        && node.parent != virtual.parent) {
      virtual.parent.removed = true;
    }
    if (node.kind() != virtual.kind()) {
      node.incomplete = true;
      lose(
          site,
          virtual,
          Fault.at(
                  Code.VIRTUAL_MISMATCH,
                  blame,
                  "virtual " + virtual + " needs a node of its kind, not " + node)
              .see(virtual.statement(), "the virtual object"));
      return;
    }
    node.extras().realized =
        ImmutableList.<SchemaNode>builder().addAll(node.realized()).add(virtual).build();
    virtual.extras().realization = new Realization(node, instance, generation);
    unchecked.put(virtual, node);
    List<Statement> stated = List.copyOf(node.properties());
    boolean isRequired = node.has(Keyword.MANDATORY, "true") || Nodes.minElements(node) > 0;
    for (Statement property : virtual.properties()) {
      boolean isChild =
          property.keyword().definesData() || NodeKind.definedBy(property.keyword()) != null;
      // A node that is tightened to a mandatory one has no use for a default.
      boolean isMoot = isRequired && property.is(Keyword.DEFAULT);
      if (!isChild
          && !isMoot
          && (accumulates(property.keyword())
              || Statement.first(stated, property.keyword()) == null)) {
        node.editProperties().add(property);
      }
    }
    // The conditions of the augment that adds a virtual case hold for the concrete one.
    for (Statement introducer : virtual.introducers()) {
      if (!node.introducers().contains(introducer)) {
        node.editProperties().addAll(introducer.all(Keyword.WHEN));
        node.editProperties().addAll(introducer.all(Keyword.IF_FEATURE));
      }
    }
    node.touch();
    if (node.kind().hasChildren()) {
      adoptChildren(site, node, virtual);
    }
  }

  private void adoptChildren(Site site, SchemaNode node, SchemaNode virtual) {
    List<SchemaNode> own = new ArrayList<>(node.declaredChildren());
    List<SchemaNode> merged = new ArrayList<>();
    for (SchemaNode child : virtual.declaredChildren()) {
      SchemaNode restated = child.removed ? null : twin(own, child);
      if (restated != null) {
        own.remove(restated);
        realize(site, restated, child, restated.statement());
      } else {
        child.extras().firstParent = child.firstParent();
        child.parent = node;
      }
      merged.add(restated != null ? restated : child);
    }
    merged.addAll(own);
    node.incomplete |= virtual.incomplete;
    node.setChildren(merged);
  }

  private static String bare(SchemaNode node) {
    return Name.withoutBrackets(node.name());
  }

  private void report(Site site, Fault fault) {
    instance.root().schema.report(fault, site);
  }
}
