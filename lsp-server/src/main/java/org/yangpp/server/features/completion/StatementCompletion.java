package org.yangpp.server.features.completion;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.language.Cardinality;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.KeywordHelp;
import org.yangpp.semantics.language.KnownExtension;
import org.yangpp.semantics.language.Substatements;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.YangType;

/** The statements that are legal at a place. */
final class StatementCompletion {
  private final Statement parent;
  private final ModuleFile file;
  private final int offset;
  private final List<Statement> siblings;
  private final @Nullable SchemaNode target;

  /** Whether the line goes on with an argument, so that only the keyword is wanted. */
  private final boolean hasRest;

  StatementCompletion(Cursor.AtKeyword place, int offset, Resolver resolver) {
    this.offset = offset;
    parent = place.parent();
    file = parent.file();
    Statement current = place.current();
    LineIndex lines = file.source().tree().lines();
    int wordEnd = current == null ? offset : current.keywordRange().end();
    String rest =
        file.text()
            .substring(wordEnd, Math.max(wordEnd, lines.lineEnd(lines.line(offset))))
            .strip();
    hasRest = current != null && !rest.isEmpty() && !rest.startsWith("}") && !rest.startsWith("//");
    siblings = parent.children().stream().filter(child -> child != current).toList();
    boolean hasTarget =
        parent.is(Keyword.REFINE) || parent.is(Keyword.DEVIATE) || parent.is(Keyword.AUGMENT);
    target = hasTarget ? resolver.nodeOf(parent, node -> true) : null;
  }

  List<Suggestion> suggestions() {
    List<Suggestion> found = new ArrayList<>();
    if (parent.isRoot()) {
      return file.header().isRoot() || !siblings.contains(file.header())
          ? List.of(suggestion(Keyword.MODULE), suggestion(Keyword.SUBMODULE))
          : found;
    }
    if (!hasRest) {
      found.addAll(VirtualCompletion.in(parent));
    }
    KnownExtension known = parent.knownExtension();
    Substatements table =
        known != null
            ? known.substatements()
            : parent.is(Keyword.DEVIATE)
                ? Substatements.ofDeviate(parent.value())
                : parent.keyword().substatements();
    for (Keyword keyword : table.keywords()) {
      if (hasRoom(table.cardinality(keyword, file.isYang11()), keyword) && fits(keyword)) {
        found.add(suggestion(keyword));
      }
    }
    Definitions.visible(parent, Keyword.EXTENSION)
        .forEach(
            (name, extension) -> {
              String label = name.contains(":") ? name : file.prefix() + ":" + name;
              String snippet =
                  label + (extension.first(Keyword.ARGUMENT) == null ? ";" : " \"$1\";");
              found.add(
                  new Suggestion(
                      label,
                      NameKind.EXTENSION,
                      label,
                      hasRest ? null : snippet,
                      "extension in " + extension.module(),
                      extension.valueOf(Keyword.DESCRIPTION),
                      Status.of(extension) != Status.CURRENT));
            });
    return found;
  }

  private boolean has(Keyword keyword) {
    return Statement.first(siblings, keyword) != null;
  }

  private boolean hasRoom(Cardinality cardinality, Keyword keyword) {
    return cardinality != Cardinality.NEVER && (cardinality.isRepeatable() || !has(keyword));
  }

  private boolean fits(Keyword keyword) {
    if (keyword.isYangpp() && !file.module().settings().allowsClasses()) {
      return false;
    }
    return switch (parent.keyword()) {
      case MODULE, SUBMODULE -> isInOrder(keyword);
      case TYPE -> {
        YangType type = Types.of(parent);
        yield type.builtin() == BuiltinType.UNKNOWN
            || type.builtin().takes(keyword, type.typedef() != null, file.isYang11());
      }
      case REFINE, DEVIATE ->
          target == null
              || hasRoom(
                  target.kind().keyword().substatements().cardinality(keyword, file.isYang11()),
                  keyword);
      case AUGMENT -> keyword != Keyword.CASE || target == null || target.is(NodeKind.CHOICE);
      case LIST, CLASS -> fitsRoot(keyword);
      default -> true;
    };
  }

  private boolean isInOrder(Keyword keyword) {
    for (Statement sibling : siblings) {
      int order = Integer.compare(sibling.keyword().moduleSection(), keyword.moduleSection());
      if (parent.keyword().allows(sibling.keyword())
          && (sibling.start() < offset ? order > 0 : order < 0)) {
        return false;
      }
    }
    return true;
  }

  private boolean fitsRoot(Keyword keyword) {
    return switch (keyword) {
      case KEY, AUTOKEY, PRESENCE ->
          siblings.stream().noneMatch(sibling -> YangClass.isRootKind(sibling.keyword()));
      case BASE_CLASS, PARENT_CLASS -> !has(Keyword.BASE_CLASS) && !has(Keyword.PARENT_CLASS);
      case MIN_ELEMENTS, MAX_ELEMENTS, ORDERED_BY ->
          parent.is(Keyword.LIST) || YangClass.of(parent).isList();
      default -> true;
    };
  }

  private Suggestion suggestion(Keyword keyword) {
    KeywordHelp help = KeywordHelp.of(keyword);
    String word = keyword.toString();
    return new Suggestion(
        word,
        null,
        word,
        hasRest ? null : word + snippetAfter(keyword),
        null,
        help == null ? null : help.text(),
        false);
  }

  private String snippetAfter(Keyword keyword) {
    String name = file.path().getFileName().toString().replaceFirst("[^\\w-].*", "");
    return switch (keyword) {
      case MODULE ->
          " ${1:"
              + name
              + "} {\n\tyang-version 1.1;\n\tnamespace \"${2:urn:example:"
              + name
              + "}\";\n\tprefix $3;\n\n\t$0\n}";
      case SUBMODULE ->
          " ${1:"
              + name
              + "} {\n\tyang-version 1.1;\n\tbelongs-to $2 {\n\t\tprefix $3;\n\t}\n\n\t$0\n}";
      case IMPORT, BELONGS_TO -> " $1 {\n\tprefix $2;\n}";
      case LEAF, LEAF_LIST, TYPEDEF -> " ${1:name} {\n\ttype $2;$0\n}";
      case LIST -> " ${1:name} {\n\tkey \"${2:id}\";\n\tleaf ${2:id} {\n\t\ttype $3;\n\t}$0\n}";
      case CONTAINER, CHOICE, CASE, GROUPING, CLASS, RPC, ACTION, NOTIFICATION, IDENTITY ->
          " ${1:name} {\n\t$0\n}";
      case INPUT, OUTPUT, VIRTUAL, DEPRECATED -> " {\n\t$0\n}";
      case AUGMENT, REFINE -> " \"$1\" {\n\t$0\n}";
      case DEVIATION -> " \"$1\" {\n\tdeviate $2;\n}";
      case REVISION -> " $1 {\n\tdescription \"$2\";\n}";
      case MAP_VIRTUAL -> " $1 {\n\tmap-path $2;\n}";
      case BIND_CLASSREF -> " \"$1\" {\n\tpath \"$2\";\n}";
      case AUTOKEY -> ";";
      case ENUM, DEFAULT -> " $1;";
      default ->
          switch (keyword.argument()) {
            case TEXT, URI, RANGE, KEYS, UNIQUE, XPATH, LEAFREF_PATH, CLASS_POINT -> " \"$1\";";
            case PATTERN -> " '$1';";
            default ->
                keyword.argument().words().isEmpty()
                    ? " $1;"
                    : " ${1|" + String.join(",", keyword.argument().words()) + "|};";
          };
    };
  }
}
