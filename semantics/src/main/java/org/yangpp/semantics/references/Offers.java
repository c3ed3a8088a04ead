package org.yangpp.semantics.references;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.scope.Identities;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.YangType;

/** Collects the candidates for the word that is being typed, each once. */
final class Offers {
  /** Stands in for that word, so that the text before the cursor parses. */
  static final String CURSOR = "_cursor_";

  final Statement statement;
  final String typed;
  private final Map<String, Candidates.Candidate> found = new LinkedHashMap<>();
  private int from;
  private String lead = "";
  private String trail = "";

  Offers(Statement statement, String typed) {
    this.statement = statement;
    this.typed = typed;
  }

  void startAt(int index) {
    from = index;
  }

  /** Lets the word start after the last of these characters, or of white space. */
  void startAfter(String separators) {
    from = typed.length();
    while (from > 0
        && typed.charAt(from - 1) > ' '
        && separators.indexOf(typed.charAt(from - 1)) < 0) {
      from--;
    }
  }

  /** Puts these around the text of each candidate that {@code adding} adds. */
  void surround(String lead, String trail, Runnable adding) {
    this.lead = lead;
    this.trail = trail;
    adding.run();
    this.lead = "";
    this.trail = "";
  }

  String before() {
    return typed.substring(0, from);
  }

  String word() {
    return typed.substring(from);
  }

  @Nullable String typedPrefix() {
    return Name.of(word()).prefix();
  }

  void add(String text, NameKind kind, @Nullable Statement definition) {
    put(text, kind, definition, null);
  }

  private void put(
      String name, NameKind kind, @Nullable Statement definition, @Nullable SchemaNode node) {
    String text = lead + name + trail;
    found.putIfAbsent(text, new Candidates.Candidate(text, kind, definition, node));
  }

  void addWords(Collection<String> words) {
    words.forEach(word -> add(word, NameKind.WORD, null));
  }

  void addNode(@Nullable String text, SchemaNode node) {
    if (text != null && fitsPrefix(text)) {
      put(text, NameKind.NODE, node.statement(), node);
    }
  }

  /**
   * Adds the visible definitions of a kind that pass a test.
   *
   * @param prefixOwn whether to write the module's own prefix even if the user has not
   */
  void addDefinitions(Keyword kind, boolean prefixOwn, Predicate<Statement> test) {
    String own = statement.file().prefix();
    Definitions.visible(statement.parent(), kind)
        .forEach(
            (name, definition) -> {
              String text =
                  !name.contains(":") && (prefixOwn || own.equals(typedPrefix()))
                      ? own + ":" + name
                      : name;
              if (fitsPrefix(text) && test.test(definition)) {
                add(text, requireNonNull(NameKind.of(kind)), definition);
              }
            });
  }

  /** Adds the values of these types, as far as they can be listed. */
  void addValues(List<YangType> types, boolean prefixOwn) {
    for (YangType type : types) {
      type.members().forEach((name, member) -> add(name, NameKind.MEMBER, member.statement()));
      if (type.builtin() == BuiltinType.BOOLEAN) {
        addWords(ArgumentKind.BOOLEAN.words());
      } else if (!type.bases().isEmpty()) {
        addDefinitions(
            Keyword.IDENTITY,
            prefixOwn,
            identity -> Identities.derivesFromAll(identity, type.bases()));
      }
    }
  }

  private boolean fitsPrefix(String text) {
    return typedPrefix() == null || text.startsWith(typedPrefix() + ":");
  }

  Candidates toCandidates() {
    return new Candidates(from, List.copyOf(found.values()));
  }
}
