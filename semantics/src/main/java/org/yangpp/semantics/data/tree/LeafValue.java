package org.yangpp.semantics.data.tree;

import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Value;
import org.yangpp.semantics.types.YangType;

/**
 * The value of a leaf, or of one entry of a leaf-list.
 *
 * @param leafref the leafref of the node's own type through which it has this type, if any
 * @param path what it points to, if it is an instance-identifier that the schema can follow
 * @param fallback the union's next reading, which holds if this one refers to nothing
 */
public record LeafValue(
    Value value,
    @Nullable YangType leafref,
    @Nullable InstancePath path,
    @Nullable LeafValue fallback) {

  /** The canonical form; what is written, if it is not valid. */
  public String text() {
    return value.canonical();
  }

  public boolean isValid() {
    return value.isValid();
  }

  public boolean is(BuiltinType builtin) {
    return value.type().builtin() == builtin && value.isValid();
  }

  /** The identity that it names. */
  public @Nullable Statement identity() {
    return is(BuiltinType.IDENTITYREF) ? value.source() : null;
  }

  /** Whether the node that it refers to has to exist. */
  public boolean requiresInstance() {
    return value.isValid()
        && (leafref != null
            ? leafref.requiresInstance()
            : path != null && value.type().requiresInstance());
  }
}
