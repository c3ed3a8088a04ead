package org.yangpp.semantics.rules.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.syntax.SyntaxError;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Cardinality;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.KnownExtension;
import org.yangpp.semantics.language.Substatements;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;

/** Holds each statement to the statement table: its argument's presence, and what it contains. */
public final class GrammarRule {
  public static final String ADD_VERSION = "add 'yang-version 1.1;' to the module";

  private final Report report;
  private final int[] seenIn = new int[Keyword.values().length];
  private int serial;

  public GrammarRule(Report report) {
    this.report = report;
  }

  /** Checks one statement, and gives the substatements that are worth checking in turn. */
  public List<Statement> check(Statement statement) {
    Substatements table = tableOf(statement);
    if (table == null) {
      return List.of();
    }
    if (statement.is(Keyword.GROUPING)) {
      report.groupings().add(statement);
    }
    checkArgument(statement);
    List<Statement> children = statement.children();
    List<Statement> placed = children;
    boolean hasStrangers = false;
    serial++;
    for (int i = 0; i < children.size(); i++) {
      Statement child = children.get(i);
      if (!isPlaced(child, table)) {
        placed = placed == children ? new ArrayList<>(children.subList(0, i)) : placed;
        hasStrangers |= child.is(Keyword.UNKNOWN);
      } else if (placed != children) {
        placed.add(child);
      }
    }
    if (!hasStrangers) {
      checkRequired(statement, table);
    }
    if (statement.parent().isRoot()) {
      checkOrder(placed);
    }
    return placed;
  }

  /** Null for an extension that is not understood, whose content is left alone. */
  private static @Nullable Substatements tableOf(Statement statement) {
    if (statement.is(Keyword.EXTENSION_USE)) {
      KnownExtension known = statement.knownExtension();
      return known == null ? null : known.substatements();
    }
    return statement.is(Keyword.DEVIATE)
        ? Substatements.ofDeviate(statement.value())
        : statement.keyword().substatements();
  }

  private void checkArgument(Statement statement) {
    boolean takesOne = statement.keyword().argument() != ArgumentKind.NONE;
    if (takesOne && !statement.hasArgument() && !statement.is(Keyword.EXTENSION_USE)) {
      report.add(
          Fault.atKeyword(Code.INVALID_ARGUMENT, statement, statement + " needs an argument"));
    } else if (!takesOne && statement.hasArgument()) {
      report.add(
          Fault.at(
                  Code.INVALID_ARGUMENT,
                  statement,
                  "'" + statement.keyword() + "' takes no argument")
              .hint("remove it"));
    }
  }

  private boolean isPlaced(Statement child, Substatements table) {
    Keyword keyword = child.keyword();
    if (keyword == Keyword.EXTENSION_USE) {
      return true;
    }
    Cardinality newest = table.cardinality(keyword, true);
    if (newest == Cardinality.NEVER) {
      report.add(keyword == Keyword.UNKNOWN ? unknown(child, table) : misplaced(child));
      return false;
    }
    boolean isRepeat = seenIn[keyword.ordinal()] == serial;
    seenIn[keyword.ordinal()] = serial;
    Cardinality allowed = child.file().isYang11() ? newest : table.cardinality(keyword, false);
    if (isRepeat && !newest.isRepeatable()) {
      report.add(
          Fault.atKeyword(
                  Code.REPEATED_STATEMENT,
                  child,
                  child.parent() + " already has a '" + keyword + "'")
              .hint("keep only one")
              .see(child.parent().first(keyword), "the first one"));
      return false;
    }
    if (allowed == Cardinality.NEVER || (isRepeat && !allowed.isRepeatable())) {
      String what =
          (allowed == Cardinality.NEVER ? "'" : "a second '")
              + keyword
              + "' in '"
              + child.parent().spelling()
              + "'";
      report.add(
          Fault.atKeyword(Code.WRONG_YANG_VERSION, child, what + " needs YANG 1.1")
              .hint(ADD_VERSION));
    } else if (keyword.isYangpp()
        && !child.parent().keyword().isYangpp()
        && !child.module().settings().allowsClasses()
        && child.ancestor(Keyword.CLASS) == null) {
      report.add(
          Fault.atKeyword(
                  Code.WRONG_YANG_VERSION,
                  child,
                  "'" + keyword + "' is YANG++, and the settings allow only YANG")
              .hint("set \"dialect\" to \"yang++\""));
    }
    return true;
  }

  private static Fault unknown(Statement statement, Substatements table) {
    if (statement.spelling().equals("class-binding")
        || statement.spelling().equals("object-binding")) {
      return Fault.atKeyword(
              Code.UNKNOWN_STATEMENT,
              statement,
              "YANG++ only sketches '" + statement.spelling() + "', so it is not supported")
          .hint("name the implemented class under \"classMap\" in yangpp.json");
    }
    List<String> legal = new ArrayList<>();
    for (Keyword keyword : table.keywords()) {
      legal.add(keyword.toString());
    }
    return Fault.atKeyword(
            Code.UNKNOWN_STATEMENT, statement, "unknown statement '" + statement.spelling() + "'")
        .hint("an extension needs its module's prefix")
        .guess(Spelling.closest(statement.spelling(), legal));
  }

  private static Fault misplaced(Statement statement) {
    Statement parent = statement.parent();
    String place = parent.is(Keyword.DEVIATE) ? "deviate " + parent.value() : parent.spelling();
    List<String> homes = new ArrayList<>();
    for (Keyword home : Keyword.values()) {
      if (home.allows(statement.keyword())
          && home != parent.keyword()
          && (!home.isYangpp() || statement.keyword().isYangpp())) {
        homes.add(home.toString());
      }
    }
    Fault fault =
        Fault.atKeyword(
            Code.MISPLACED_STATEMENT,
            statement,
            "'" + statement.keyword() + "' is not allowed in '" + place + "'");
    for (String form : parent.is(Keyword.DEVIATE) ? List.of("replace", "add") : List.<String>of()) {
      if (Substatements.ofDeviate(form).cardinality(statement.keyword(), true)
          != Cardinality.NEVER) {
        return fault.hint(
            form.equals("replace")
                ? "give it another value with 'deviate replace'"
                : "use 'deviate add' or 'deviate delete'");
      }
    }
    if (homes.isEmpty() || homes.size() > 6) {
      return fault.hint("remove it or move it");
    }
    return fault.hint("it belongs in '" + String.join("' or '", homes) + "'");
  }

  private void checkRequired(Statement statement, Substatements table) {
    List<Keyword> required = table.required();
    for (int i = 0; i < required.size(); i++) {
      Keyword keyword = required.get(i);
      // A leaf of a class may inherit its type, which only the tree can tell.
      if (seenIn[keyword.ordinal()] != serial
          && !(keyword == Keyword.TYPE && mayInheritType(statement))
          && !isDamaged(statement)) {
        String missing = missing(required);
        report.add(
            Fault.at(Code.MISSING_STATEMENT, statement, statement + " has no " + missing)
                .hint(missing.contains(" and ") ? "add them" : "add one"));
      }
    }
    boolean needsNodes =
        statement.is(Keyword.LIST)
            || statement.is(Keyword.INPUT)
            || statement.is(Keyword.OUTPUT)
            || statement.is(Keyword.AUGMENT);
    if (needsNodes
        && !holdsNodes(statement)
        && statement.ancestor(Keyword.CLASS) == null
        && !isDamaged(statement)) {
      if (!statement.is(Keyword.AUGMENT)) {
        report.add(
            Fault.at(
                    statement.is(Keyword.LIST) ? Code.EMPTY_STATEMENT : Code.MISSING_STATEMENT,
                    statement,
                    statement + " holds no data node")
                .hint("add one, or remove the " + statement.keyword()));
      } else if (statement.first(Keyword.EXTENSION_USE) == null) {
        report.add(
            Fault.atKeyword(Code.EMPTY_STATEMENT, statement, "this augment adds nothing")
                .hint("add a node, or remove it"));
      }
    }
  }

  private String missing(List<Keyword> required) {
    StringJoiner names = new StringJoiner("' and no '", "'", "'");
    for (Keyword keyword : required) {
      if (seenIn[keyword.ordinal()] != serial) {
        names.add(keyword.toString());
      }
    }
    return names.toString();
  }

  public static boolean mayInheritType(Statement statement) {
    return (statement.is(Keyword.LEAF) || statement.is(Keyword.LEAF_LIST))
        && statement.ancestor(Keyword.CLASS) != null
        && statement.ancestor(Keyword.GROUPING) == null;
  }

  private static boolean holdsNodes(Statement statement) {
    for (Statement child : statement.children()) {
      if (child.keyword().definesData()
          || child.is(Keyword.AUTOKEY)
          || (statement.is(Keyword.AUGMENT) && NodeKind.definedBy(child.keyword()) != null)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a syntax error inside it may have swallowed what seems to be missing. */
  public static boolean isDamaged(Statement statement) {
    for (SyntaxError error : statement.file().source().tree().errors()) {
      if (statement.range().touches(error.range().start())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Reports the fewest statements that have to move: those outside a longest run that is in order.
   */
  private void checkOrder(List<Statement> statements) {
    List<Statement> ordered = new ArrayList<>(statements);
    ordered.removeAll(Set.copyOf(Statement.all(statements, Keyword.EXTENSION_USE)));
    int sections = Keyword.LEAF.moduleSection() + 1;
    // longest[i * sections + s]: of the statements from i on, with no section below s.
    int[] longest = new int[(ordered.size() + 1) * sections];
    for (int i = ordered.size() - 1; i >= 0; i--) {
      int own = ordered.get(i).keyword().moduleSection();
      for (int floor = 0; floor < sections; floor++) {
        longest[i * sections + floor] =
            Math.max(
                longest[(i + 1) * sections + floor],
                own < floor ? 0 : 1 + longest[(i + 1) * sections + own]);
      }
    }
    int floor = 0;
    for (int i = 0; i < ordered.size(); i++) {
      Statement statement = ordered.get(i);
      int own = statement.keyword().moduleSection();
      if (own >= floor && longest[i * sections + floor] == 1 + longest[(i + 1) * sections + own]) {
        floor = own;
      } else {
        report.add(
            Fault.atKeyword(
                    Code.STATEMENT_ORDER,
                    statement,
                    "'" + statement.keyword() + "' comes too " + (own < floor ? "late" : "early"))
                .hint(
                    "the order is: header, imports and includes, organization to reference, revisions, definitions"));
      }
    }
  }
}
