package org.yangpp.semantics.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.Value;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.types.Values;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;
import org.yangpp.semantics.xpath.PathBinder;

/**
 * What a tree means, whatever statements made it.
 *
 * @param nodes a line for each node, in order
 * @param selected the leafs that each node's {@code must} and {@code when} expressions select
 */
record TreeFacts(List<String> nodes, Set<String> selected) {
  static TreeFacts of(List<YangModule> modules) {
    TreeFacts facts = new TreeFacts(new ArrayList<>(), new TreeSet<>());
    Schema schema = new Schema(modules);
    modules.forEach(module -> schema.top(module).children().forEach(facts::add));
    return facts;
  }

  private void add(SchemaNode node) {
    StringJoiner line = new StringJoiner(" ");
    line.add(node.path()).add(node.kind().toString()).add(node.role().toString());
    line.add(Nodes.status(node).toString()).add(Nodes.keys(node).toString());
    line.add("presence=" + Nodes.isPresence(node))
        .add("mandatory=" + node.has(Keyword.MANDATORY, "true"));
    line.add(Nodes.minElements(node) + ".." + Nodes.maxElements(node));
    line.add("musts=" + node.properties(Keyword.MUST).size());
    line.add("when=" + !node.conditions(Keyword.WHEN).isEmpty()).add(featuresOf(node).toString());
    if (node.kind().hasValue()) {
      addType(node, line);
    }
    nodes.add(line.toString());
    node.properties(Keyword.MUST).forEach(must -> addSelected(node, must));
    node.conditions(Keyword.WHEN).forEach(when -> addSelected(node, when));
    node.children().forEach(this::add);
  }

  private static Set<String> featuresOf(SchemaNode node) {
    Set<String> features = new TreeSet<>();
    for (Statement condition : node.conditions(Keyword.IF_FEATURE)) {
      for (Name name : ParsedArguments.features(condition).names()) {
        features.add(condition.file().moduleOf(name.prefix()) + ":" + name.local());
      }
    }
    return features;
  }

  private static void addType(SchemaNode node, StringJoiner line) {
    List<YangType> types = Leafrefs.effectiveTypes(node);
    for (YangType type : types) {
      line.add(type.builtin() + " " + type.intervals() + " " + type.members().keySet());
      type.patterns().forEach(pattern -> line.add(pattern.statement().value()));
      type.bases().forEach(base -> line.add(base.module() + ":" + base.value()));
    }
    for (YangType declared : requireNonNull(node.type()).alternatives()) {
      SchemaNode target = Leafrefs.target(node, declared);
      line.add(target == null ? "" : "-> " + target.path());
    }
    for (Statement value : Nodes.defaults(node)) {
      Value read = Values.read(types, value.value(), ValueScope.of(value.file()));
      // An instance-identifier keeps its prefixes, which may change.
      line.add("default=" + (value.value().startsWith("/") ? "a path" : read.canonical()));
    }
  }

  private void addSelected(SchemaNode owner, Statement expression) {
    PathBinder.Listener listener =
        new PathBinder.Listener() {
          @Override
          public void name(
              Expr.Step step, List<SchemaNode> from, List<SchemaNode> matched, boolean certain) {
            for (SchemaNode node : matched) {
              if (node.kind().hasValue()) {
                selected.add(owner.path() + " reads " + node.path());
              }
            }
          }
        };
    new PathBinder(owner, expression, listener).bind();
  }
}
