package org.yangpp.semantics.data.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;

/** Says why a name is no child of a node. */
final class UnknownNodes {
  private UnknownNodes() {}

  /**
   * Keeps an unknown node as it is written, and reports it unless the settings accept it.
   *
   * @param module the module that it is in, if there is one, in or out of the schema
   * @param qualifier its namespace or module name; null if it has none
   */
  static void add(
      Reading reading,
      DataNode parent,
      NodeSource written,
      String name,
      @Nullable YangModule module,
      @Nullable String qualifier) {
    parent.addUnbound(written);
    DataNode mounted = parent.mounted();
    NodeSpec own = parent.spec();
    boolean isOwn =
        mounted == null || (module != null && module.name().equals(own.module().name()));
    NodeSpec holder = mounted == null || isOwn ? own : mounted.spec();
    if (reading.settings.acceptsUnknownData()
        || (!own.isRoot() && (own.body().isIncomplete() || hasFaultyMountPoint(own.node())))) {
      return;
    }
    boolean isXml = written instanceof NodeSource.Xml;
    DataSchema schema = holder.schema();
    Code code = Code.UNKNOWN_DATA;
    String hint = hint(holder, name, isXml);
    SchemaNode removed = module == null ? null : holder.removed(module, name);
    String message;
    if (mounted != null && !isOwn && schema.modules().isEmpty()) {
      message = "no modules are mounted here, so '" + name + "' is unknown";
      hint =
          "name them under \"mounts\": { \""
              + requireNonNull(own.mountPoint()).value()
              + "\": [...] } in yangpp.json";
    } else if (qualifier == null) {
      message = "'" + name + (isXml ? "' has no namespace" : "' needs its module's name");
    } else if (module == null) {
      code = hint == null ? Code.UNKNOWN_MODULE : code;
      message =
          "cannot find " + (isXml ? "a module with the namespace '" : "module '") + qualifier + "'";
      if (schema.closedAs() != null) {
        // No search path adds a module to a closed set.
        message += " among " + schema.closedAs();
      } else if (hint == null) {
        hint = "add its folder with -p, or to \"path\" in yangpp.json";
      }
    } else if (!schema.admits(module)) {
      message = "module '" + module + "' of '" + name + "' is not among " + schema.closedAs();
    } else if (removed != null) {
      Statement deviation = removed.amendments().get(removed.amendments().size() - 1);
      message = removed + " is removed by a deviation in module '" + deviation.module() + "'";
      reading.report.at(code, parent, written.head(), message).see(deviation, "the deviation");
      return;
    } else {
      SchemaNode disabled = holder.declared(module, name);
      message =
          disabled != null
              ? disabled + " depends on a feature that is disabled"
              : (holder.isRoot() ? "module '" + module + "' has no top-level" : holder + " has no")
                  + " node '"
                  + name
                  + "'";
    }
    DataReport.Entry entry = reading.report.at(code, parent, written.head(), message);
    String guess = guess(holder, name);
    String spelt = spelling(written);
    if (guess != null && spelt.endsWith(name) && Objects.equals(hint, didYouMean(guess))) {
      entry.guess(spelt.substring(0, spelt.length() - name.length()) + guess);
    }
    entry.hint(hint);
  }

  /** Whether it would be a mount point but for a typo or a missing import, which is reported. */
  private static boolean hasFaultyMountPoint(SchemaNode node) {
    for (Statement use : Nodes.extensions(node)) {
      Name name = Name.of(use.spelling());
      if (use.knownExtension() == null
          && Definitions.find(use, Keyword.EXTENSION, name) == null
          && (name.local().equals("mount-point")
              || Spelling.closest(name.local(), List.of("mount-point")) != null)) {
        return true;
      }
    }
    return false;
  }

  /** The qualified name that a finding on the node covers; empty if it covers something else. */
  private static String spelling(NodeSource written) {
    if (written instanceof NodeSource.Json json) {
      return json.head().equals(json.member().nameRange()) ? json.member().name() : "";
    }
    return written instanceof NodeSource.Xml xml ? xml.element().name().qualified() : "";
  }

  private static @Nullable String hint(NodeSpec holder, String name, boolean isXml) {
    List<NodeSpec> namesakes = holder.childrenNamed(name);
    if (!namesakes.isEmpty()) {
      NodeSpec meant = namesakes.get(0);
      return isXml
          ? "give it xmlns=\"" + meant.module().namespace() + "\""
          : "write \"" + meant.memberName() + "\"";
    }
    String guess = guess(holder, name);
    return guess == null ? null : didYouMean(guess);
  }

  private static @Nullable String guess(NodeSpec holder, String name) {
    List<String> names = new ArrayList<>();
    for (NodeSpec child : holder.children()) {
      names.add(child.name());
    }
    return Spelling.closest(name, names);
  }

  private static String didYouMean(String guess) {
    return "did you mean '" + guess + "'?";
  }
}
