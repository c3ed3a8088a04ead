package org.yangpp.parser.syntax;

import static org.yangpp.parser.syntax.Characters.isPunctuation;
import static org.yangpp.parser.syntax.Characters.isQuote;
import static org.yangpp.parser.syntax.Characters.peek;
import static org.yangpp.parser.syntax.StatementParser.CLOSE;
import static org.yangpp.parser.syntax.StatementParser.KEYWORD;
import static org.yangpp.parser.syntax.StatementParser.NO_CLOSE;
import static org.yangpp.parser.syntax.StatementParser.NO_SEMICOLON;
import static org.yangpp.parser.syntax.StatementParser.OPEN;
import static org.yangpp.parser.syntax.StatementParser.PLUS;
import static org.yangpp.parser.syntax.StatementParser.SEMICOLON;
import static org.yangpp.parser.syntax.StatementParser.STRING;
import static org.yangpp.parser.syntax.StatementParser.WORD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.syntax.SyntaxError.Kind;
import org.yangpp.parser.text.Invisible;
import org.yangpp.parser.text.TextRange;

/**
 * Turns any text into tokens that the grammar accepts, and words an error for each repair.
 *
 * <p>Unless it reports an {@link Kind#UNBALANCED} error, nothing that it decides before a {@code ;}
 * or a brace depends on the text after it. {@link Reparser} relies on that.
 */
final class StatementLexer {
  private static final int MAX_ERRORS = 10_000;

  private enum Expecting {
    STATEMENT,
    ARGUMENT,
    PLUS_OR_END,
    STRING_PART,
    END
  }

  private final String text;
  private final Region region;
  private final BraceRepair repair;
  private final List<SyntaxError> errors = new ArrayList<>();
  private int[] openKeywords = new int[16];
  private Expecting expecting = Expecting.STATEMENT;
  private int position;
  private int depth;
  private int keywordStart;
  private int lastStart;
  private int lastEnd;
  private boolean afterTerminator;
  private boolean statementReported;
  private boolean endReported;
  private boolean sawSurplusBrace;

  StatementLexer(String text, Region region, BraceRepair repair) {
    this.text = text;
    this.region = region;
    this.repair = repair;
    position = region.start();
    lastEnd = position;
  }

  List<SyntaxError> errors() {
    return errors;
  }

  /** Where it stopped reading. */
  int position() {
    return position;
  }

  int depth() {
    return depth;
  }

  boolean sawSurplusBrace() {
    return sawSurplusBrace;
  }

  Token next() {
    while (true) {
      Token token =
          switch (expecting) {
            case STATEMENT -> statement();
            case ARGUMENT -> argument();
            case PLUS_OR_END -> plus();
            case STRING_PART -> string(skipTrivia());
            case END -> end();
          };
      if (token != null) {
        return token;
      }
    }
  }

  private @Nullable Token statement() {
    if (depth == 0 && afterTerminator && position >= region.stop()) {
      return new Lexeme(Token.EOF, position, position);
    }
    if (errors.size() >= MAX_ERRORS) {
      // This is no YANG, and far more errors than are ever shown have been found.
      position = text.length();
    }
    int at = skipTrivia();
    if (depth > 0 && (at == text.length() || repair.takeMissingClose(at))) {
      return missingClose(at == text.length());
    }
    char c = peek(text, at);
    if (at == text.length() || (c == '}' && depth == 0 && region.depth() > 0)) {
      return new Lexeme(Token.EOF, at, at);
    }
    if (c == '}' && depth > 0 && !repair.isSurplusClose(at)) {
      depth--;
      return terminator(CLOSE, at);
    }
    if (c == '}' || c == ';' || isQuote(c)) {
      skipStray(at, c);
      return null;
    }
    keywordStart = at;
    int end = wordEnd(at, true);
    statementReported = false;
    if (c == '{') {
      statementError(at, at + 1, "a keyword is missing before '{'");
    } else if (isQuote(peek(text, end))) {
      statementError(at, end, "a space is missing between the keyword and its argument");
    }
    return emit(KEYWORD, at, end, Expecting.ARGUMENT);
  }

  private Token missingClose(boolean atEnd) {
    int keyword = openKeywords[--depth];
    if (!endReported) {
      int end = wordEnd(keyword, true);
      error(
          keyword,
          end,
          "this '" + text.substring(keyword, end) + "' has no closing '}'",
          Kind.UNBALANCED);
    }
    endReported |= atEnd;
    afterTerminator = false;
    // The block keeps the blank lines after it, where the cursor of someone typing it is.
    int end = atEnd ? position : Math.max(lastEnd, Characters.nearLineStart(text, position) - 1);
    return new Lexeme(NO_CLOSE, end, end);
  }

  private void skipStray(int at, char c) {
    position = at + 1;
    afterTerminator = false;
    if (c == '}') {
      sawSurplusBrace |= depth == 0;
      error(at, position, "this '}' closes nothing; remove it", Kind.UNBALANCED);
    } else if (c == ';') {
      error(at, position, "this ';' ends nothing; remove it", Kind.LOCAL);
    } else {
      keywordStart = at;
      position = stringEnd(at);
      error(at, position, "a keyword is missing before this string", Kind.LOCAL);
      int next = skipTrivia();
      position = peek(text, next) == ';' ? next + 1 : next;
    }
  }

  private @Nullable Token argument() {
    int at = skipTrivia();
    char c = peek(text, at);
    expecting = Expecting.END;
    if (isQuote(c)) {
      return string(at);
    }
    if (at == text.length() || isPunctuation(c)) {
      return null;
    }
    int end = wordEnd(at, false);
    char follower = peek(text, Characters.skipTrivia(text, end));
    if (follower != ';' && follower != '{') {
      int curly = QuoteRepair.endOfCurly(text, at);
      if (curly >= 0) {
        error(at, at + 1, "YANG has no curly quotes; write straight ones", Kind.UNBALANCED);
        return emit(WORD, at, curly, Expecting.END);
      }
      int unopened = QuoteRepair.endOfUnopened(text, at);
      if (unopened >= 0) {
        error(at, end, "this string has no opening quote", Kind.UNBALANCED);
        return emit(WORD, at, unopened, Expecting.END);
      }
      if (Characters.hasLineBreak(text, lastEnd, at)) {
        // Not this statement's argument but the next one's keyword.
        return null;
      }
    }
    checkUnquoted(at, end);
    return emit(WORD, at, end, Expecting.END);
  }

  private void checkUnquoted(int start, int end) {
    boolean hasQuote = false;
    for (int at = start + 1; at < end; at++) {
      char c = text.charAt(at);
      if (isQuote(c) && !hasQuote) {
        hasQuote = true;
        error(
            start, end, "an argument that holds a quote must itself be quoted", Kind.QUOTE_IN_WORD);
      } else if (c == '/' && (text.charAt(at - 1) == '/' || text.charAt(at - 1) == '*')) {
        statementError(
            start,
            end,
            "an argument that holds '" + text.substring(at - 1, at + 1) + "' must be quoted");
      }
    }
  }

  private Token string(int at) {
    return emit(STRING, at, stringEnd(at), Expecting.PLUS_OR_END);
  }

  private int stringEnd(int open) {
    int end = Characters.stringEnd(text, open);
    if (end >= 0 && !QuoteRepair.swallowsStatements(text, open, end)) {
      return end;
    }
    int guess = QuoteRepair.guessEnd(text, keywordStart, open, end < 0 ? text.length() : end);
    int shown = Math.min(guess, Characters.lineEnd(text, open));
    error(open, shown, "this string has no closing " + text.charAt(open), Kind.UNBALANCED);
    statementReported = true;
    return guess;
  }

  private @Nullable Token plus() {
    int at = skipTrivia();
    expecting = Expecting.END;
    if (peek(text, at) != '+') {
      return null;
    }
    if (isQuote(peek(text, Characters.skipTrivia(text, at + 1)))) {
      return emit(PLUS, at, at + 1, Expecting.STRING_PART);
    }
    statementError(at, at + 1, "a quoted string must follow '+'");
    position = at + 1;
    return null;
  }

  private @Nullable Token end() {
    int at = skipTrivia();
    char c = peek(text, at);
    if (c == ';') {
      return terminator(SEMICOLON, at);
    }
    if (c == '{') {
      return open(at, at + 1);
    }
    if (isQuote(c)) {
      position = stringEnd(at);
      statementError(at, position, "a statement has one argument; join strings with '+'");
      lastEnd = position;
      expecting = Expecting.END;
      return null;
    }
    if (c == '+' && statementReported) {
      position = at + 1;
      return null;
    }
    if (repair.isMissingOpen(lastEnd)) {
      error(lastStart, lastEnd, "'{' is missing after " + lastWord(), Kind.UNBALANCED);
      return open(lastEnd, lastEnd);
    }
    boolean runsOn = at < text.length() && c != '}' && !Characters.hasLineBreak(text, lastEnd, at);
    statementError(
        Math.max(lastStart, Math.min(lastEnd - 1, Characters.nearLineStart(text, lastEnd))),
        lastEnd,
        "';' or '{' is missing after "
            + lastWord()
            + (runsOn ? "; an argument with spaces needs quotes" : ""));
    return unterminated();
  }

  /** Names the last token for a message, which a list of problems shows without its line. */
  private String lastWord() {
    if (isQuote(peek(text, lastStart))) {
      return "this string";
    }
    String word = text.substring(lastStart, lastEnd);
    boolean isPlain = word.length() <= 60 && word.chars().allMatch(c -> c > ' ' && c <= '~');
    return isPlain ? "'" + word + "'" : "this";
  }

  private Token unterminated() {
    expecting = Expecting.STATEMENT;
    afterTerminator = false;
    return new Lexeme(NO_SEMICOLON, lastEnd, lastEnd);
  }

  private Token open(int start, int end) {
    if (region.depth() + depth >= SyntaxTree.MAX_DEPTH) {
      String message = "statements nest deeper than the limit of " + SyntaxTree.MAX_DEPTH;
      errors.add(new SyntaxError(new TextRange(start, end), message, Kind.TOO_DEEP));
      position = text.length();
      endReported = true;
      return unterminated();
    }
    if (depth == openKeywords.length) {
      openKeywords = Arrays.copyOf(openKeywords, depth * 2);
    }
    openKeywords[depth++] = keywordStart;
    return emit(OPEN, start, end, Expecting.STATEMENT);
  }

  private Token terminator(int type, int at) {
    Token token = emit(type, at, at + 1, Expecting.STATEMENT);
    afterTerminator = true;
    return token;
  }

  private Token emit(int type, int start, int end, Expecting then) {
    lastStart = start;
    lastEnd = end;
    position = Math.max(position, end);
    expecting = then;
    afterTerminator = false;
    return new Lexeme(type, start, end);
  }

  private int skipTrivia() {
    position = Characters.skipLegalTrivia(text, position);
    while (position < text.length() && Invisible.is(text.charAt(position))) {
      position = Characters.skipLegalTrivia(text, skipInvisible(position));
    }
    if (peek(text, position) == '/' && peek(text, position + 1) == '*') {
      error(position, position + 2, "this comment has no closing '*/'", Kind.UNBALANCED);
      position = text.length();
      endReported = true;
      statementReported = true;
    }
    return position;
  }

  private int skipInvisible(int start) {
    int end = start;
    while (end < text.length() && Invisible.is(text.charAt(end))) {
      end++;
    }
    String name = Invisible.name(text.charAt(start));
    error(
        start,
        end,
        "the invisible character " + name + " is no white space in YANG",
        Kind.INVISIBLE);
    return end;
  }

  private int wordEnd(int start, boolean isKeyword) {
    int at = start;
    for (int length = text.length(); at < length; at++) {
      char c = text.charAt(at);
      if ((c <= ';' || c >= '{') && endsWord(c, at, isKeyword)) {
        break;
      }
    }
    while (at > start + 1 && Invisible.is(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  private boolean endsWord(char c, int at, boolean isKeyword) {
    if (c == '/') {
      // The "//" of an unquoted URL is a mistake, but no comment.
      char next = peek(text, at + 1);
      return next == '*' || (next == '/' && at > 0 && text.charAt(at - 1) != ':');
    }
    return isPunctuation(c)
        || Characters.isSpace(c)
        || (isKeyword && (isQuote(c) || Invisible.isSpacing(c)));
  }

  private void statementError(int start, int end, String message) {
    if (!statementReported) {
      error(start, end, message, Kind.LOCAL);
    }
    statementReported = true;
  }

  private void error(int start, int end, String message, Kind kind) {
    if (errors.size() < MAX_ERRORS) {
      // The last one kept marks the list as cut, which rules out a partial reparse.
      Kind reach = errors.size() == MAX_ERRORS - 1 ? Kind.UNBALANCED : kind;
      errors.add(new SyntaxError(new TextRange(start, end), message, reach));
    }
  }
}
