package org.yangpp.semantics.data;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.read.JsonData;
import org.yangpp.semantics.data.tree.ChosenCases;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.LeafType;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.index.BundledModules;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.scope.Identities;
import org.yangpp.semantics.settings.DataType;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Value;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.workspace.Snapshot;

/** What may be added to a document: the children of a node, and the values of a leaf. */
public final class DataChoices {
  /** Bounds what one completion has to parse, in a folder of thousands of modules. */
  private static final int MOST_MODULES = 200;

  /**
   * One value.
   *
   * @param text its canonical form
   * @param definition its enum, bit or identity
   */
  public record Choice(
      String text, BuiltinType type, @Nullable Statement definition, String detail) {}

  private DataChoices() {}

  /** The modules outside a document's schema that may have children for this node. */
  public static List<YangModule> contributors(DataFile file, NodeSpec parent) {
    if (parent.schema().closedAs() != null) {
      return List.of();
    }
    Snapshot snapshot = file.snapshot();
    Collection<String> names;
    if (parent.isRoot()) {
      Map<String, Path> files = snapshot.lookup(file.path()).moduleFiles(Keyword.MODULE);
      names = new ArrayList<>(files.keySet());
      names.removeIf(
          name ->
              name.equals("ietf-netconf")
                  && BundledModules.contains(requireNonNull(files.get(name))));
    } else {
      names = snapshot.lookup(file.path()).importers(parent.module().name(), "augment");
    }
    List<YangModule> found = modules(file, names);
    // Only a server's set says that deviations apply.
    found.removeIf(
        module ->
            parent.schema().implemented().contains(module)
                || Overlays.of(module).stream().anyMatch(overlay -> overlay.is(Keyword.DEVIATION)));
    return found;
  }

  private static List<YangModule> modules(DataFile file, Collection<String> names) {
    List<YangModule> found = new ArrayList<>();
    for (String name : names) {
      YangModule module = found.size() < MOST_MODULES ? file.finder().named(name) : null;
      if (module != null) {
        found.add(module);
      }
    }
    return found;
  }

  /** The children that a node could get, if {@code replaced} were not there. */
  public static List<NodeSpec> children(
      BoundData data, DataNode parent, @Nullable DataNode replaced) {
    List<NodeSpec> found = new ArrayList<>();
    DataNode written = new DataNode(parent.spec(), parent.container(), null);
    for (DataNode child : parent.children()) {
      if (child.written() != null && child != replaced) {
        written.add(child);
      }
    }
    boolean seeksMessage =
        (data.type() == DataType.RPC || data.type() == DataType.NOTIFICATION)
            && !isInMessage(parent.spec());
    ChosenCases cases = ChosenCases.in(written);
    boolean isJson = data.file().syntax() instanceof JsonData;
    List<NodeSpec> possible = new ArrayList<>(parent.spec().children());
    parent.spec().wildcards().forEach(wildcard -> possible.addAll(wildcard.nodes()));
    for (NodeSpec spec : possible) {
      if (fitsType(spec, data.type())
          && (!seeksMessage || spec.isKey() || leadsToMessage(spec, data.type()))
          && (written.first(spec) == null || (spec.isRepeated() && !isJson))
          && cases.rivalOf(spec) == null
          && Nodes.status(spec.node()) != Status.OBSOLETE
          && (data.type() == DataType.EDIT
              || data.evaluator().failedCondition(new DataNode(spec, parent, null)) == null)) {
        found.add(spec);
      }
    }
    DataNode mounted = parent.mounted();
    if (mounted != null) {
      found.addAll(children(data, mounted, replaced));
    }
    return found;
  }

  private static boolean isInMessage(@Nullable NodeSpec spec) {
    return spec != null && (spec.isMessage() || isInMessage(spec.parent()));
  }

  private static boolean leadsToMessage(NodeSpec spec, DataType type) {
    return spec.isMessage()
        ? fitsType(spec, type)
        : spec.mountPoint() != null
            || spec.children().stream().anyMatch(child -> leadsToMessage(child, type));
  }

  private static boolean fitsType(NodeSpec spec, DataType type) {
    if (spec.isMessage()) {
      return spec.kind().isOperation()
          ? (type == DataType.RPC || type == DataType.REPLY)
          : type == DataType.NOTIFICATION;
    }
    return !spec.isDisabled()
        && !(spec.isState() && (type == DataType.CONFIG || type == DataType.EDIT));
  }

  /** The values that a leafref can refer to, then those that the type itself lists. */
  public static List<Choice> values(BoundData data, DataNode leaf) {
    Map<String, Choice> found = new LinkedHashMap<>();
    LeafType type = leaf.spec().type();
    Set<YangType> followed = new HashSet<>();
    for (LeafType.Alternative alternative : type.alternatives()) {
      YangType leafref = alternative.leafref();
      if (leafref != null && followed.add(leafref)) {
        for (DataNode target : data.evaluator().candidates(leaf, leafref)) {
          add(found, target.value(), "an existing " + target.spec().name());
        }
      }
    }
    for (LeafType.Alternative alternative : type.alternatives()) {
      for (Choice choice : listedBy(alternative.type(), data.file(), leaf.spec().schema())) {
        found.putIfAbsent(choice.text(), choice);
      }
    }
    for (LeafValue value : type.defaults()) {
      add(found, value, "the default");
    }
    return List.copyOf(found.values());
  }

  private static void add(Map<String, Choice> found, @Nullable LeafValue value, String detail) {
    if (value != null && value.isValid() && !value.text().isEmpty()) {
      Value read = value.value();
      found.putIfAbsent(
          value.text(), new Choice(value.text(), read.type().builtin(), read.source(), detail));
    }
  }

  private static List<Choice> listedBy(YangType type, DataFile file, DataSchema schema) {
    BuiltinType builtin = type.builtin();
    List<Choice> found = new ArrayList<>();
    for (String word :
        builtin == BuiltinType.BOOLEAN ? List.of("true", "false") : List.<String>of()) {
      found.add(new Choice(word, builtin, null, "boolean"));
    }
    type.members()
        .forEach(
            (name, member) -> {
              if (schema.isEnabled(member.statement())) {
                found.add(
                    new Choice(name, builtin, member.statement(), member.statement().spelling()));
              }
            });
    for (Statement identity :
        type.bases().isEmpty() ? List.<Statement>of() : identities(type, file, schema)) {
      found.add(
          new Choice(
              identity.module() + ":" + identity.value(),
              builtin,
              identity,
              "identity of " + identity.module()));
    }
    return found;
  }

  private static List<Statement> identities(YangType type, DataFile file, DataSchema schema) {
    YangModule home = type.bases().get(0).module();
    List<YangModule> modules = new ArrayList<>(schema.modules());
    Set<String> seen = new HashSet<>();
    modules.forEach(module -> seen.add(module.name()));
    List<Statement> found = new ArrayList<>();
    for (int i = 0; i < modules.size(); i++) {
      YangModule module = modules.get(i);
      int before = found.size();
      for (Statement identity : module.definitions(Keyword.IDENTITY).values()) {
        if (Identities.derivesFromAll(identity, type.bases()) && schema.isEnabled(identity)) {
          found.add(identity);
        }
      }
      if (schema.closedAs() == null
          && (found.size() > before || module.name().equals(home.name()))) {
        List<String> names =
            new ArrayList<>(
                file.snapshot().lookup(file.path()).importers(module.name(), "identity "));
        names.removeIf(name -> !seen.add(name));
        modules.addAll(modules(file, names));
      }
    }
    return found;
  }
}
