package org.yangpp.semantics.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Schema;

/** Runs every rule over a module: its statements, then its nodes, then the whole. */
public final class ModuleChecker {
  private static final Keyword[] KEYWORDS = Keyword.values();

  private final YangModule module;
  private final Report report;
  private final List<Rule> rules;
  private final Rule[][] byKeyword = new Rule[KEYWORDS.length][];
  private final Function<Statement, List<Statement>> grammar;
  private boolean failed;

  /**
   * Prepares a check.
   *
   * @param grammar checks one statement, and gives the substatements that are worth a visit
   */
  public ModuleChecker(
      YangModule module,
      Report report,
      Function<Statement, List<Statement>> grammar,
      List<Rule> rules) {
    this.module = module;
    this.report = report;
    this.rules = rules;
    this.grammar = grammar;
  }

  /** The finding that stands for a check that itself failed. */
  public static Finding failure(Path file, TextRange range, Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      return Finding.of(
              Code.LIMIT_EXCEEDED, file, range, "checking this needs more than the memory limit")
          .withHint("raise it with YANGPP_JAVA_OPTS=-Xmx4g");
    }
    StackTraceElement[] trace = cause.getStackTrace();
    String place =
        trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    return Finding.of(
            Code.INTERNAL_ERROR,
            file,
            range,
            "yangpp failed to check this (" + cause.getClass().getSimpleName() + place + ")")
        .withHint("this is a bug in yangpp, not in your file; please report it");
  }

  /** Adds the findings to the report, with the nodes as they are in {@code schema}. */
  public void run(Schema schema) {
    report.groupings().clear();
    for (ModuleFile file : module.files()) {
      if (!file.header().isRoot()) {
        visit(file.header());
      }
    }
    TreeWalker walker = new TreeWalker(module, schema, report, rules, this::fail);
    guarded(walker::walk);
    for (Rule rule : rules) {
      guarded(() -> rule.module(module));
    }
  }

  private void visit(Statement statement) {
    if (statement.isTopLevel() && report.context().isCancelled()) {
      throw new CancellationException();
    }
    if (statement.hasArgument()
        || statement.keyword().argument() == ArgumentKind.NONE
        || statement.is(Keyword.EXTENSION_USE)) {
      for (Rule rule : rulesFor(statement.keyword())) {
        try {
          rule.statement(statement);
        } catch (RuntimeException | StackOverflowError e) {
          fail(statement, e);
        }
      }
    }
    List<Statement> placed = grammar.apply(statement);
    for (int i = 0; i < placed.size(); i++) {
      visit(placed.get(i));
    }
  }

  private Rule[] rulesFor(Keyword keyword) {
    Rule[] wanting = byKeyword[keyword.ordinal()];
    if (wanting == null) {
      List<Rule> found = new ArrayList<>();
      for (Rule rule : rules) {
        if (rule.wants(keyword)) {
          found.add(rule);
        }
      }
      wanting = found.toArray(new Rule[0]);
      byKeyword[keyword.ordinal()] = wanting;
    }
    return wanting;
  }

  private void guarded(Runnable check) {
    try {
      check.run();
    } catch (RuntimeException | StackOverflowError e) {
      fail(module.main().header(), e);
    }
  }

  /** One broken rule gives one finding, however often it runs, and the others go on. */
  private void fail(Statement place, Throwable cause) {
    if (cause instanceof CancellationException cancelled) {
      throw cancelled;
    }
    if (!failed) {
      Statement own = report.isOwn(place) ? place : module.main().header();
      report.add(failure(own.file().path(), own.keywordRange(), cause));
    }
    failed = true;
  }
}
