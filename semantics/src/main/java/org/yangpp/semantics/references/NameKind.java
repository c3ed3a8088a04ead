package org.yangpp.semantics.references;

import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.KnownExtension;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;

/** What a name stands for. */
public enum NameKind {
  /** A module or a submodule. */
  MODULE,
  PREFIX,
  TYPEDEF,
  GROUPING,
  IDENTITY,
  FEATURE,
  EXTENSION,
  CLASS,
  /** A reference point, which a {@code classref} declares. */
  POINT,
  NODE,
  /** An enum or a bit. */
  MEMBER,
  FUNCTION,
  /** A word that no statement defines, such as {@code true}. */
  WORD;

  /** The kind of the name that a statement declares; null if it declares none. */
  public static @Nullable NameKind declaredBy(Statement statement) {
    KnownExtension extension = statement.knownExtension();
    if (extension == KnownExtension.ANNOTATION
        || extension == KnownExtension.STRUCTURE
        || extension == KnownExtension.YANG_DATA) {
      return NODE;
    }
    return of(statement.keyword());
  }

  /** The kind of the name that statements of a keyword declare. */
  public static @Nullable NameKind of(Keyword keyword) {
    return switch (keyword) {
      case MODULE, SUBMODULE -> MODULE;
      case PREFIX -> PREFIX;
      case TYPEDEF -> TYPEDEF;
      case GROUPING -> GROUPING;
      case IDENTITY -> IDENTITY;
      case FEATURE -> FEATURE;
      case EXTENSION -> EXTENSION;
      case CLASS -> CLASS;
      case CLASSREF -> POINT;
      case ENUM, BIT -> MEMBER;
      case ROOT_NAME -> NODE;
      default -> NodeKind.definedBy(keyword) != null ? NODE : null;
    };
  }
}
