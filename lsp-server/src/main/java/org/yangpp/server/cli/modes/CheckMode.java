package org.yangpp.server.cli.modes;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.yangpp.semantics.data.DataFiles;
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
    FindingList findings = new FindingList(call).checkModules(modules);
    Set<Path> data = new LinkedHashSet<>(call.dataFiles());
    data.addAll(DataFiles.configured(call.snapshot()));
    Set<Path> reported = new HashSet<>(modules);
    for (Path file : data) {
      findings.addChecked(
          file,
          DataFiles.check(call.snapshot(), file, call.arguments().dataType(), reported::contains));
    }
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
