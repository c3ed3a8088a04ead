package org.yangpp.semantics.data.tree;

import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.types.ValueScope;

/**
 * Reads qualifiers as module names, as JSON and canonical values have them.
 *
 * @param own the module of a name without a qualifier
 */
public record NameScope(DataSchema schema, YangModule own) implements ValueScope {
  public static NameScope of(NodeSpec spec) {
    return new NameScope(spec.schema(), spec.module());
  }

  @Override
  public @Nullable YangModule moduleOf(@Nullable String qualifier) {
    return qualifier == null ? own : schema.named(qualifier);
  }

  @Override
  public boolean isInModule() {
    return false;
  }
}
