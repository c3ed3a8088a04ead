package org.yangpp.server.cli;

import java.nio.file.Path;
import java.util.List;

/** {@code --check}: prints the findings of the files that were asked for. */
final class CheckMode implements Mode {
  @Override
  public int run(Invocation call) {
    List<Path> modules = call.moduleFiles();
    FindingList findings = new FindingList(call).checkModules(modules);
    for (Path root : call.snapshot().options().roots()) {
      if (call.snapshot().isSettingsFile(root)) {
        findings.addChecked(call.snapshot().canonical(root), List.of());
      }
    }
    if (findings.checkedFiles() == 0) {
      throw call.nothingFound();
    }
    return findings.print(call.terminal().out());
  }
}
