package org.yangpp.server.features.completion;

import java.util.List;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.references.Candidates;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.xpath.XPathFunction;

/**
 * What can be written at a cursor, the likeliest first.
 *
 * @param typed the part of the word before the cursor, which a suggestion takes the place of
 * @param word that part and the rest of the word
 */
public record Completion(TextRange typed, TextRange word, List<Suggestion> suggestions) {
  public static Completion at(Snapshot snapshot, ModuleFile file, int offset) {
    Cursor cursor = Cursor.at(file, offset);
    Resolver resolver = new Resolver(snapshot);
    if (cursor instanceof Cursor.AtKeyword place) {
      int start = place.current() == null ? offset : place.current().start();
      return of(
          file, start, offset, new StatementCompletion(place, offset, resolver).suggestions());
    }
    if (cursor instanceof Cursor.InArgument place) {
      Candidates candidates = resolver.candidates(place.statement(), place.typed());
      String word = place.typed().substring(candidates.from());
      // A word that spans concatenated strings cannot be replaced by one edit.
      if (file.text().startsWith(word, offset - word.length())) {
        boolean isWhole = place.statement().value().equals(word);
        boolean hasParenthesis = file.text().startsWith("(", wordEnd(file, offset));
        return of(
            file,
            offset - word.length(),
            offset,
            candidates.all().stream()
                .map(each -> suggestion(each, place.isQuoted(), isWhole, hasParenthesis))
                .toList());
      }
    }
    return of(file, offset, offset, List.of());
  }

  private static Completion of(
      ModuleFile file, int start, int offset, List<Suggestion> suggestions) {
    return new Completion(
        new TextRange(start, offset), new TextRange(start, wordEnd(file, offset)), suggestions);
  }

  private static int wordEnd(ModuleFile file, int offset) {
    String text = file.text();
    int end = offset;
    while (end < text.length()
        && (Name.isIdentifierPart(text.charAt(end)) || text.charAt(end) == ':')) {
      end++;
    }
    return end;
  }

  private static Suggestion suggestion(
      Candidates.Candidate candidate, boolean isQuoted, boolean isWhole, boolean hasParenthesis) {
    String label = candidate.text();
    XPathFunction function =
        candidate.kind() == NameKind.FUNCTION ? XPathFunction.named(label) : null;
    if (function != null) {
      // Its arguments will hold spaces or quotes, which would end a bare argument.
      boolean needsOwnQuotes = !isQuoted && isWhole;
      boolean takesArguments = !hasParenthesis && !function.parameters().isEmpty();
      return new Suggestion(
          label,
          NameKind.FUNCTION,
          label + (hasParenthesis ? "" : takesArguments ? "(" : "()"),
          !takesArguments ? null : needsOwnQuotes ? '"' + label + "($0)\"" : label + "($0)",
          function.signature(),
          function.help(),
          false);
    }
    boolean needsQuotes =
        !isQuoted && candidate.kind() == NameKind.MEMBER && !label.matches("[\\w.+:-]+");
    String text =
        needsQuotes ? '"' + label.replace("\\", "\\\\").replace("\"", "\\\"") + '"' : label;
    Statement definition = candidate.definition();
    if (definition == null) {
      return new Suggestion(
          label,
          candidate.kind(),
          text,
          null,
          candidate.kind() == NameKind.TYPEDEF ? "built-in" : null,
          null,
          false);
    }
    SchemaNode node = candidate.node();
    Statement description =
        node != null ? node.property(Keyword.DESCRIPTION) : definition.first(Keyword.DESCRIPTION);
    String detail =
        node == null
            ? definition.keyword() + " in " + definition.module()
            : node.kind() + (node.type() == null ? "" : " " + node.type());
    return new Suggestion(
        label,
        candidate.kind(),
        text,
        null,
        detail,
        description == null ? null : description.value(),
        Status.of(definition) != Status.CURRENT);
  }
}
