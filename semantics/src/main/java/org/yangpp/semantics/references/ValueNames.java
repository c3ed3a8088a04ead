package org.yangpp.semantics.references;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;

/** The identities, enums and bits that a value names. */
final class ValueNames {
  private ValueNames() {}

  /** The types that a {@code default} is a value of, given the node of the statement around it. */
  static List<YangType> typesOfDefault(Statement value, SchemaNode outer) {
    Statement declared =
        value.parent().is(Keyword.TYPEDEF) ? value.parent().first(Keyword.TYPE) : null;
    if (declared == null) {
      return outer.kind().hasValue() ? Leafrefs.effectiveTypes(outer) : List.of();
    }
    return followed(Types.of(declared), outer);
  }

  /** The alternatives of a type, with its leafrefs followed from {@code node}. */
  static List<YangType> followed(YangType declared, SchemaNode node) {
    List<YangType> types = new ArrayList<>();
    for (YangType type : declared.alternatives()) {
      SchemaNode target = Leafrefs.target(node, type);
      types.addAll(
          target != null
              ? Leafrefs.effectiveTypes(target)
              : List.of(type.path() != null ? YangType.unknown(type.statement()) : type));
    }
    return types;
  }

  static List<YangType> typesOf(List<SchemaNode> nodes) {
    return nodes.stream()
        .filter(node -> node.kind().hasValue())
        .flatMap(node -> Leafrefs.effectiveTypes(node).stream())
        .toList();
  }

  static boolean areKnown(List<YangType> types) {
    return types.stream().noneMatch(type -> type.builtin() == BuiltinType.UNKNOWN);
  }

  /** Adds the names in {@code text}, which starts at {@code start} of the argument. */
  static void add(Names names, String text, int start, List<YangType> types) {
    Name qualified = shifted(Name.of(text), start);
    boolean takesIdentity = false;
    for (YangType type : types) {
      if (type.builtin() == BuiltinType.IDENTITYREF) {
        takesIdentity = true;
        if (Definitions.find(names.statement(), Keyword.IDENTITY, qualified) != null) {
          break;
        }
      } else if (addMembers(names, text, start, type)) {
        return;
      }
    }
    // In a union, a word that is no identity may well be a string.
    if (takesIdentity
        && qualified.isValid()
        && (types.size() == 1
            || Definitions.find(names.statement(), Keyword.IDENTITY, qualified) != null)) {
      names.addDefined(Keyword.IDENTITY, qualified);
    }
  }

  private static boolean addMembers(Names names, String text, int start, YangType type) {
    boolean found = false;
    int at = start;
    for (String word :
        type.builtin() == BuiltinType.BITS ? text.split("\\s", -1) : new String[] {text}) {
      YangType.Member member = type.members().get(word);
      if (member != null) {
        names.add(
            NameKind.MEMBER,
            new Name(null, word, at, at + word.length()),
            Target.of(member.statement()));
        found = true;
      }
      at += word.length() + 1;
    }
    return found;
  }

  static Name shifted(Name name, int by) {
    return new Name(name.prefix(), name.local(), name.start() + by, name.end() + by);
  }
}
