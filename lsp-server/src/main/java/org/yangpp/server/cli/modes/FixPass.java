package org.yangpp.server.cli.modes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.yangpp.parser.text.DecodedText;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.edit.SafeFixes;
import org.yangpp.semantics.index.PackedModules;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.workspace.BatchCheck;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Invocation;
import org.yangpp.server.cli.io.AtomicFile;
import org.yangpp.server.cli.io.InPlaceFile;
import org.yangpp.server.cli.io.ProgressBar;
import org.yangpp.server.cli.report.TextPrinter;

/** {@code --check --fix}: applies the safe fixes to the files, until none is left. */
final class FixPass {
  /** Two fixes that undo each other must not hang the run. */
  private static final int MOST_ROUNDS = 1000;

  private record FileChange(DecodedText checked, SafeFixes safe) {}

  private final Invocation call;
  private final Set<Path> changed = new HashSet<>();
  private int count;

  private FixPass(Invocation call) {
    this.call = call;
  }

  /** Tells on stderr what it did, so that stdout stays in its format. */
  static void run(Invocation call, List<Path> files) {
    FindingList settingsFaults = new FindingList(call).checkSettings(files);
    // The mistake may be in the very setting that skips a file or switches a rule off.
    if (settingsFaults.exitCode() == ExitCode.BAD_CALL) {
      call.terminal().tell("nothing was fixed, because the settings have errors");
      return;
    }
    FixPass pass = new FixPass(call);
    List<Path> left = files;
    for (int round = 0; round < MOST_ROUNDS && !left.isEmpty(); round++) {
      left = pass.round(left, new HashSet<>(files));
    }
    String where = pass.count == 0 ? "" : " in " + TextPrinter.counted(pass.changed.size(), "file");
    call.terminal()
        .err()
        .println("Fixed " + TextPrinter.counted(pass.count, "problem") + where + ".");
    call.terminal().err().flush();
  }

  /** Gives the files that it changed. */
  private List<Path> round(List<Path> files, Set<Path> reported) {
    Snapshot snapshot = call.snapshot();
    Map<Path, FileChange> fixes = Collections.synchronizedMap(new TreeMap<>());
    try (ProgressBar progress = new ProgressBar(call.terminal(), files.size())) {
      new BatchCheck(
              new ModuleFindings(snapshot, reported::contains, () -> false),
              Runtime.getRuntime().availableProcessors(),
              (path, findings) -> {
                if (!PackedModules.contains(path)
                    && findings.stream().anyMatch(finding -> finding.fixData() != null)) {
                  ModuleFile file = snapshot.file(path);
                  SafeFixes safe = SafeFixes.of(file, findings);
                  if (safe.count() > 0) {
                    fixes.put(
                        path,
                        new FileChange(
                            new DecodedText(file.text(), file.source().encoding()), safe));
                  }
                }
                progress.step();
              })
          .run(files);
    }
    List<Path> written = new ArrayList<>();
    fixes.forEach(
        (path, fix) -> {
          try {
            write(path, fix);
            written.add(path);
            count += fix.safe().count();
          } catch (IOException failure) {
            call.terminal().tell(call.display(path) + ": not fixed: " + AtomicFile.reason(failure));
          }
        });
    if (!written.isEmpty()) {
      changed.addAll(written);
      call.reload();
    }
    return written;
  }

  private void write(Path path, FileChange fix) throws IOException {
    DecodedText checked = fix.checked();
    byte[] before = call.snapshot().files().access().read(path);
    byte[] after = checked.encoding().encode(Edit.applyAll(checked.text(), fix.safe().edits()));
    // It may have been fixed through another hard link.
    if (!checked.isExactly(before) && !Arrays.equals(before, after)) {
      throw new IOException(
          "it has changed since it was checked, or some of its bytes are not valid "
              + checked.encoding().displayName());
    }
    InPlaceFile.rewrite(path, before, after);
  }
}
