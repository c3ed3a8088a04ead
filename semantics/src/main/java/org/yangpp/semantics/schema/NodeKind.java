package org.yangpp.semantics.schema;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;

/** What a schema node is. */
public enum NodeKind {
  /** Holds a module's top-level nodes. */
  MODULE(Keyword.MODULE),
  /** Holds a grouping or a class that is expanded on its own, outside any data tree. */
  STANDALONE(Keyword.GROUPING),
  CONTAINER(Keyword.CONTAINER),
  LIST(Keyword.LIST),
  LEAF(Keyword.LEAF),
  LEAF_LIST(Keyword.LEAF_LIST),
  CHOICE(Keyword.CHOICE),
  CASE(Keyword.CASE),
  ANYDATA(Keyword.ANYDATA),
  ANYXML(Keyword.ANYXML),
  RPC(Keyword.RPC),
  ACTION(Keyword.ACTION),
  INPUT(Keyword.INPUT),
  OUTPUT(Keyword.OUTPUT),
  NOTIFICATION(Keyword.NOTIFICATION),
  /** An {@code sx:structure}, or a top-level instance of a message or structure class. */
  STRUCTURE(Keyword.CONTAINER),
  YANG_DATA(Keyword.CONTAINER);

  private final Keyword keyword;

  NodeKind(Keyword keyword) {
    this.keyword = keyword;
  }

  /** The kind of node that a keyword defines by itself, if any. */
  public static @Nullable NodeKind definedBy(Keyword keyword) {
    return switch (keyword) {
      case CONTAINER -> CONTAINER;
      case LIST -> LIST;
      case LEAF -> LEAF;
      case LEAF_LIST -> LEAF_LIST;
      case CHOICE -> CHOICE;
      case CASE -> CASE;
      case ANYDATA -> ANYDATA;
      case ANYXML -> ANYXML;
      case RPC -> RPC;
      case ACTION -> ACTION;
      case INPUT -> INPUT;
      case OUTPUT -> OUTPUT;
      case NOTIFICATION -> NOTIFICATION;
      default -> null;
    };
  }

  /** The statement whose substatements are this kind's properties. */
  public Keyword keyword() {
    return keyword;
  }

  public boolean hasValue() {
    return this == LEAF || this == LEAF_LIST;
  }

  public boolean hasChildren() {
    return !hasValue() && this != ANYDATA && this != ANYXML;
  }

  public boolean isOperation() {
    return this == RPC || this == ACTION;
  }

  /** Whether it has no element of its own in data, so that its children stand in its place. */
  public boolean isChoiceOrCase() {
    return this == CHOICE || this == CASE;
  }

  public boolean isParameters() {
    return this == INPUT || this == OUTPUT;
  }

  public boolean isStructure() {
    return this == STRUCTURE || this == YANG_DATA;
  }

  /** Whether it can stand in a datastore, or is a choice or case there. */
  public boolean isData() {
    return compareTo(CONTAINER) >= 0 && compareTo(ANYXML) <= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
