package org.yangpp.server.features.hover;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.KeywordHelp;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.xpath.XPathFunction;
import org.yangpp.server.features.navigation.TypedLeafs;

/** What to show for the name or keyword under the pointer. */
public record HoverText(TextRange range, String text) {
  public static @Nullable HoverText at(
      Snapshot snapshot, ModuleFile file, int offset, boolean markdown) {
    Resolver resolver = new Resolver(snapshot);
    Reference reference = resolver.at(file, offset);
    Statement statement = file.statementAt(offset);
    Markup out = new Markup(markdown);
    XPathFunction function =
        reference != null && reference.kind() == NameKind.FUNCTION
            ? XPathFunction.named(reference.name())
            : null;
    KeywordHelp help = KeywordHelp.of(statement.keyword());
    if (reference != null && function != null) {
      out.heading(function.result() + " " + function.signature());
      out.prose(function.help());
      return new HoverText(reference.range(), out.toString());
    }
    if (reference != null && !reference.targets().isEmpty()) {
      SymbolFacts facts = new SymbolFacts(out, resolver);
      facts.describe(reference.targets().get(0));
      new InstanceFacts(out, snapshot).describe(reference);
      if (reference.isDeclaration() && reference.kind() == NameKind.NODE) {
        facts.otherPlaces(
            reference.targets().get(0), new Resolver(snapshot, Resolver.Reach.MODULE, () -> {}));
      }
      return new HoverText(reference.range(), out.toString());
    }
    if (help != null && statement.keywordRange().touches(offset)) {
      out.heading(statement.spelling());
      out.prose(
          help.text()
              + (help.section().isEmpty() ? " (YANG++)" : " (RFC 7950, " + help.section() + ")"));
      return new HoverText(statement.keywordRange(), out.toString());
    }
    if (statement.is(Keyword.TYPE)
        && statement.argumentRange().touches(offset)
        && BuiltinType.named(statement.value()) != null) {
      out.heading("type " + statement.value());
      new TypeFacts(out)
          .details(Types.of(statement), resolver.nodeOf(statement, TypedLeafs::hasKnownType));
      return new HoverText(statement.valueRange(), out.toString());
    }
    return null;
  }
}
