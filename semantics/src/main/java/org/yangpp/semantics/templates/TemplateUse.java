package org.yangpp.semantics.templates;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.QualifiedPath;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.settings.TemplateShape;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;

/**
 * A list whose entries take their content from a template.
 *
 * @param reference the instance's leafref to the template's key
 * @param content the instance's container, which overrides {@code templateContent}
 */
public record TemplateUse(SchemaNode reference, SchemaNode content, SchemaNode templateContent) {
  static final String CONTENT = "data";

  /** The use that has {@code list} as its instances, by the settings or else by its shape. */
  public static @Nullable TemplateUse of(SchemaNode list) {
    if (!list.is(NodeKind.LIST)) {
      return null;
    }
    for (TemplateShape shape : list.schema().settings().templates()) {
      String path = shape.instances();
      if (path.endsWith(list.name()) && new QualifiedPath(path).follow(list) == list) {
        return named(list, shape);
      }
    }
    SchemaNode content = child(list, CONTENT, NodeKind.CONTAINER);
    if (content == null) {
      return null;
    }
    for (SchemaNode leaf : list.dataChildren()) {
      TemplateUse use = leaf.is(NodeKind.LEAF) ? through(leaf, content) : null;
      String name = use == null ? "" : use.templateContent.dataParent().name();
      if (name.equals("template") || name.endsWith("-template")) {
        return use;
      }
    }
    return null;
  }

  /** The use that an entry of the settings describes; null if the list lacks a part of it. */
  public static @Nullable TemplateUse named(SchemaNode list, TemplateShape shape) {
    SchemaNode reference = child(list, Name.of(shape.reference()).local(), NodeKind.LEAF);
    SchemaNode content = child(list, Name.of(shape.content()).local(), NodeKind.CONTAINER);
    return reference == null || content == null ? null : through(reference, content);
  }

  /** Whether the templates are their own instances, each based on another. */
  public boolean isChain() {
    return content == templateContent;
  }

  /** The node of the template's content that is copied to {@code node} of the instance's. */
  public @Nullable SchemaNode counterpart(SchemaNode node) {
    if (node == content) {
      return templateContent;
    }
    SchemaNode above = node.isTop() ? null : counterpart(node.parent());
    return above == null ? null : above.child(null, node.name());
  }

  private static @Nullable TemplateUse through(SchemaNode reference, SchemaNode content) {
    YangType type = reference.type();
    SchemaNode key = type == null ? null : Leafrefs.target(reference, type);
    SchemaNode templateContent =
        key == null || !Nodes.isKey(key)
            ? null
            : child(key.parent(), content.name(), NodeKind.CONTAINER);
    return templateContent == null ? null : new TemplateUse(reference, content, templateContent);
  }

  private static @Nullable SchemaNode child(SchemaNode parent, String name, NodeKind kind) {
    for (SchemaNode child : parent.dataChildren()) {
      if (child.is(kind) && child.name().equals(name)) {
        return child;
      }
    }
    return null;
  }
}
