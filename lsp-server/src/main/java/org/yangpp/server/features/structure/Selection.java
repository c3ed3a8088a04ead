package org.yangpp.server.features.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.yangpp.parser.syntax.Argument;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Resolver;

/** The ranges that a selection grows through. */
public final class Selection {
  private Selection() {}

  /** From the word at the cursor out to the whole file; each encloses the one before. */
  public static List<TextRange> around(Resolver resolver, ModuleFile file, int offset) {
    Statement statement = file.statementAt(offset);
    List<TextRange> ranges = new ArrayList<>(List.of(new TextRange(0, file.text().length())));
    for (Statement at = statement; !at.isRoot(); at = at.parent()) {
      ranges.add(at.range());
    }
    if (!statement.isRoot()) {
      ranges.addAll(
          List.of(statement.keywordRange(), statement.argumentRange(), statement.valueRange()));
    }
    Reference previous = null;
    for (Reference name : resolver.in(statement)) {
      ranges.add(name.range());
      if (previous != null
          && previous.kind() == NameKind.PREFIX
          && previous.range().end() + 1 == name.range().start()) {
        ranges.add(new TextRange(previous.range().start(), name.range().end()));
      }
      previous = name;
    }
    if (statement.is(Keyword.MUST) || statement.is(Keyword.WHEN) || statement.is(Keyword.PATH)) {
      Argument argument = statement.argument();
      ParsedArguments.xpath(statement)
          .expr()
          .flatten()
          .forEach(part -> ranges.add(argument.rangeOf(part.start(), part.end())));
    }
    ranges.sort(Comparator.comparingInt(TextRange::length));
    List<TextRange> chain = new ArrayList<>();
    for (TextRange range : ranges) {
      if (range.touches(offset)
          && !chain.contains(range)
          && (chain.isEmpty() || range.encloses(chain.get(chain.size() - 1)))) {
        chain.add(range);
      }
    }
    return chain;
  }
}
