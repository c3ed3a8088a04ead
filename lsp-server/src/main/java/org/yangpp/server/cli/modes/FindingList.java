package org.yangpp.server.cli.modes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.workspace.BatchCheck;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.workspace.check.WorkspaceCheck;
import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Flag;
import org.yangpp.server.cli.call.Invocation;
import org.yangpp.server.cli.io.Output;
import org.yangpp.server.cli.io.ProgressBar;
import org.yangpp.server.cli.report.Format;
import org.yangpp.server.cli.report.PlacedFinding;
import org.yangpp.server.cli.report.PrintedRange;
import org.yangpp.server.cli.report.RunFindings;

/** Collects the findings of a run from any thread, prints them in order, and gives the status. */
final class FindingList {
  private record Source(String name, String text, LineIndex lines) {}

  private final Invocation call;
  private final Snapshot snapshot;
  private final Format format;
  private final Set<PlacedFinding> findings = new TreeSet<>();

  private int checkedFiles;

  FindingList(Invocation call) {
    this.call = call;
    snapshot = call.snapshot();
    format = call.arguments().format();
  }

  /** Checks YANG files on all cores, and adds their findings and those of their settings. */
  FindingList checkModules(List<Path> files) {
    return check(new WorkspaceCheck(snapshot, files, () -> false));
  }

  FindingList check(WorkspaceCheck check) {
    List<Path> files = check.modules();
    try (ProgressBar progress = new ProgressBar(call.terminal(), files.size())) {
      new BatchCheck(
              check.moduleFindings(),
              Runtime.getRuntime().availableProcessors(),
              (file, found) -> {
                add(found);
                progress.step();
              })
          .run(files);
    }
    checkedFiles += check.fileCount();
    checkOthers(check);
    add(call.takeUnseen());
    return this;
  }

  /** Adds the mistakes in the settings that govern these files. */
  FindingList checkSettings(List<Path> governed) {
    return checkOthers(new WorkspaceCheck(snapshot, governed, () -> false));
  }

  private FindingList checkOthers(WorkspaceCheck check) {
    for (Path file : check.others()) {
      add(check.ofOther(file, call.arguments().dataType()));
    }
    return this;
  }

  /** Counts a file as checked, and adds its findings and those of its settings. */
  void addChecked(Path file, List<Finding> found) {
    checkedFiles++;
    add(found);
    checkSettings(List.of(file));
  }

  /** Adds findings of any files. Call it while their text is at hand; none of that is kept. */
  void add(List<Finding> found) {
    Map<Path, Source> sources = new HashMap<>();
    for (Finding finding : found) {
      List<PrintedRange> related = new ArrayList<>();
      for (Finding.Related other : finding.related()) {
        related.add(place(other.file(), other.range(), sources));
      }
      PlacedFinding placed =
          new PlacedFinding(finding, place(finding.file(), finding.range(), sources), related);
      synchronized (this) {
        findings.add(placed);
      }
    }
  }

  private PrintedRange place(Path file, TextRange range, Map<Path, Source> sources) {
    Source source = sources.computeIfAbsent(file, this::read);
    return PrintedRange.of(
        source.name(), source.text(), source.lines(), range, format == Format.TEXT);
  }

  private Source read(Path file) {
    try {
      String text = snapshot.files().text(file).text();
      return new Source(call.display(file), text, new LineIndex(text));
    } catch (IOException | OutOfMemoryError unreadable) {
      // Its findings then stand at the start of the file.
      return new Source(call.display(file), "", new LineIndex(""));
    }
  }

  synchronized RunFindings soFar() {
    return new RunFindings(new ArrayList<>(findings), checkedFiles);
  }

  synchronized int exitCode() {
    for (PlacedFinding placed : findings) {
      if (placed.finding().isError() && placed.finding().code() == Code.INVALID_SETTINGS) {
        return ExitCode.BAD_CALL;
      }
    }
    boolean denied =
        call.arguments().has(Flag.DENY_WARNINGS) && soFar().count(Severity.WARNING) > 0;
    return denied || soFar().count(Severity.ERROR) > 0 ? ExitCode.ERRORS : ExitCode.OK;
  }

  /** Prints in the {@code --format}, and gives the exit status. */
  int print(Output out) {
    format.printer(call.terminal(), out).print(soFar(), out);
    out.flush();
    return exitCode();
  }

  /** For a mode whose stdout is its result: prints on stderr if the run fails. Gives the status. */
  int printIfFailed() {
    return exitCode() == ExitCode.OK ? ExitCode.OK : print(call.terminal().err());
  }
}
