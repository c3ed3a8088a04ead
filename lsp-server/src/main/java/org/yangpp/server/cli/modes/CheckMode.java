package org.yangpp.server.cli.modes;

import java.nio.file.Path;
import java.util.List;
import org.yangpp.semantics.workspace.check.WorkspaceCheck;
import org.yangpp.server.cli.call.Flag;
import org.yangpp.server.cli.call.Invocation;

/** {@code --check}: prints the findings of the files that were asked for. */
public final class CheckMode implements Mode {
  @Override
  public int run(Invocation call) {
    List<Path> modules = call.moduleFiles();
    if (call.arguments().has(Flag.FIX) && !modules.isEmpty()) {
      FixPass.run(call, modules);
    }
    FindingList findings =
        new FindingList(call).check(WorkspaceCheck.ofAll(call.snapshot(), () -> false));
    for (Path root : call.snapshot().files().options().roots()) {
      if (call.snapshot().files().settings().isSettingsFile(root)) {
        findings.addChecked(call.snapshot().files().canonical(root), List.of());
      }
    }
    if (findings.checkedFiles() == 0) {
      throw call.nothingFound();
    }
    return findings.print(call.terminal().out());
  }
}
