package org.yangpp.semantics.workspace.copies;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * Something that a statement needs an imported module to have.
 *
 * @param kind the keyword of the definition; null for a node
 * @param grouping the module's grouping in which the way to the node starts; null for the top
 * @param way the steps down to the node; empty if the text alone does not tell where they start
 */
record ImportedName(
    Statement statement,
    Name name,
    String module,
    @Nullable Keyword kind,
    @Nullable String grouping,
    List<Step> way) {
  /** A node by its module's name and its own. In a grouping it has no module yet. */
  record Step(@Nullable String module, String name) {}

  TextRange range() {
    return kind == Keyword.EXTENSION
        ? statement.keywordRange()
        : statement.rangeInValue(name.start(), name.end());
  }

  boolean isIn(YangModule copy) {
    if (kind != null) {
      return copy.definitions(kind).containsKey(name.local());
    }
    if (way.isEmpty()) {
      return isDeclaredIn(copy);
    }
    boolean isSchemaPath =
        statement.is(Keyword.AUGMENT)
            || statement.is(Keyword.DEVIATION)
            || statement.is(Keyword.REFINE);
    SchemaNode node = start(copy);
    for (int i = 0; i < way.size() && node != null; i++) {
      Step step = way.get(i);
      node =
          isSchemaPath || step.module() == null
              ? node.child(step.module(), step.name())
              : node.dataChild(step.module(), step.name());
    }
    return node != null;
  }

  private @Nullable SchemaNode start(YangModule copy) {
    Schema schema = Schema.of(copy);
    if (grouping != null) {
      Statement definition = copy.definitions(Keyword.GROUPING).get(grouping);
      return definition == null ? null : schema.standalone(definition);
    }
    String first = way.get(0).module();
    YangModule top = first == null ? null : schema.module(first);
    return top == null ? null : schema.top(top);
  }

  /** Whether it has a node of this name anywhere, perhaps from a grouping that it imports. */
  private boolean isDeclaredIn(YangModule copy) {
    List<Statement> waiting = new ArrayList<>();
    copy.closure().forEach(each -> each.files().forEach(file -> waiting.add(file.header())));
    for (int i = 0; i < waiting.size(); i++) {
      Statement each = waiting.get(i);
      if (NodeKind.definedBy(each.keyword()) != null && each.value().equals(name.local())) {
        return true;
      }
      waiting.addAll(each.children());
    }
    return false;
  }
}
