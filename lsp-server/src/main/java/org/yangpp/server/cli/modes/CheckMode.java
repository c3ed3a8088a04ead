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
    WorkspaceCheck check = WorkspaceCheck.ofAll(call.snapshot(), () -> false);
    if (check.fileCount() == 0) {
      throw call.nothingFound();
    }
    return new FindingList(call).check(check).print(call.terminal().out());
  }
}
