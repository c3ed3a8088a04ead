package org.yangpp.semantics.data.tree;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.settings.DataType;

/** Collects the findings of one data file, and puts each where the user can fix it. */
public final class DataReport {
  private static final int LONGEST_QUOTE = 80;

  /** A finding whose data path is not known yet, since keys may follow in the text. */
  public static final class Entry {
    private final DataNode node;
    private Finding finding;

    private Entry(DataNode node, Finding finding) {
      this.node = node;
      this.finding = finding;
    }

    public Entry hint(@Nullable String hint) {
      finding = finding.withHint(hint);
      return this;
    }

    /** Adds "did you mean", with the text that belongs in the range. */
    public Entry guess(@Nullable String guess) {
      finding = finding.withGuess(guess);
      return this;
    }

    public Entry see(@Nullable Statement statement, String role) {
      if (statement != null) {
        finding = finding.withRelated(statement.file().path(), statement.valueRange(), role);
      }
      return this;
    }

    public Entry see(DataNode other, String role) {
      NodeSource source = other.source();
      if (source != null) {
        finding = finding.withRelated(finding.file(), source.head(), role);
      }
      return this;
    }
  }

  private final Path file;
  private final TextRange top;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Code, Integer> counts = new EnumMap<>(Code.class);

  /** A finding about the top level stands on {@code top}. */
  public DataReport(Path file, TextRange top) {
    this.file = file;
    this.top = top;
  }

  public static String abridged(String text) {
    String line = text.replace("\n", "\\n").replace("\r", "\\r");
    return line.length() <= LONGEST_QUOTE ? line : line.substring(0, LONGEST_QUOTE) + "…";
  }

  public static String quote(String text) {
    return "'" + abridged(text) + "'";
  }

  /** The model's own words for a broken restriction or {@code must}, on one line. */
  public static @Nullable String errorMessage(@Nullable Statement constraint) {
    String message = constraint == null ? null : constraint.valueOf(Keyword.ERROR_MESSAGE);
    return message == null ? null : oneLine(message);
  }

  /** How to have a file checked as another type. */
  public static String typeHint(DataType type) {
    return "check it with --data-type " + type.id() + ", or set that under \"data\" in yangpp.json";
  }

  public static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  /** A finding on this very range, with the path of {@code node}. */
  public Entry at(Code code, DataNode node, TextRange range, String message) {
    Entry entry = new Entry(node, Finding.of(code, file, range, message));
    // Counted by code, so that a flood of one that the settings silence hides no other.
    if (counts.merge(code, 1, Integer::sum) <= Limits.FINDINGS_PER_FILE + 1) {
      entries.add(entry);
    }
    return entry;
  }

  public Entry onNode(Code code, DataNode node, String message) {
    return place(code, node, message, false);
  }

  public Entry onValue(Code code, DataNode node, String message) {
    return place(code, node, message, true);
  }

  private Entry place(Code code, DataNode node, String message, boolean onValue) {
    DataNode at = node;
    DataNode original = null;
    while (at != null && at.written() == null) {
      DataNode.Inheritance inheritance = at.inheritance();
      original = original == null && inheritance != null ? inheritance.original() : original;
      at = inheritance != null ? inheritance.reference() : at.container();
    }
    NodeSource written = at == null ? null : at.written();
    boolean isValue = at != null && at.spec().kind().hasValue() && (onValue || at != node);
    TextRange range = written == null ? top : isValue ? written.valueRange() : written.head();
    Entry entry = at(code, node, range, message);
    return original == null ? entry : entry.see(original, "comes from this template");
  }

  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (Entry entry : entries) {
      Finding found = entry.finding;
      String path = entry.node.path();
      findings.add(
          path.isEmpty() ? found : found.withMessage(found.message() + " (at " + path + ")"));
    }
    return findings;
  }
}
