package org.yangpp.server.protocol.handlers;

import java.util.List;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolTag;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.server.protocol.session.Client;

/** The icon of a statement in outlines, searches and hierarchies. */
final class SymbolKinds {
  private SymbolKinds() {}

  /** {@code capability} is where the client lists the kinds that it knows. */
  static SymbolKind of(Statement statement, Client client, String capability) {
    SymbolKind kind = of(statement);
    boolean isKnown =
        kind.getValue() <= SymbolKind.Array.getValue()
            || client.supports(capability + ".symbolKind.valueSet");
    SymbolKind older = kind == SymbolKind.EnumMember ? SymbolKind.Constant : SymbolKind.Namespace;
    return isKnown ? kind : older;
  }

  static SymbolKind of(Statement statement) {
    return switch (statement.keyword()) {
      case MODULE, SUBMODULE -> SymbolKind.Module;
      case CLASS -> SymbolKind.Class;
      case GROUPING -> SymbolKind.Struct;
      case TYPEDEF -> SymbolKind.TypeParameter;
      case IDENTITY -> SymbolKind.Constant;
      case FEATURE -> SymbolKind.Boolean;
      case EXTENSION -> SymbolKind.Operator;
      case ENUM, BIT -> SymbolKind.EnumMember;
      case CHOICE -> SymbolKind.Enum;
      case LEAF, ANYDATA, ANYXML -> SymbolKind.Field;
      case LIST, LEAF_LIST -> SymbolKind.Array;
      case RPC -> SymbolKind.Function;
      case ACTION -> SymbolKind.Method;
      case NOTIFICATION -> SymbolKind.Event;
      case VIRTUAL -> SymbolKind.Interface;
      case CLASSREF -> SymbolKind.Property;
      case AUGMENT, DEVIATION, USES -> SymbolKind.Namespace;
      default -> SymbolKind.Object;
    };
  }

  static @Nullable List<SymbolTag> tags(Statement statement, Client client, String capability) {
    return Status.of(statement) != Status.CURRENT
            && client.lists(capability + ".tagSupport.valueSet", 1)
        ? List.of(SymbolTag.Deprecated)
        : null;
  }
}
