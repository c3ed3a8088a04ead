package org.yangpp.server.cli.modes;

import java.nio.file.Path;
import java.util.List;
import org.yangpp.semantics.export.tree.TreePrinter;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Flag;
import org.yangpp.server.cli.call.Invocation;

/** {@code --tree}: prints the RFC 8340 trees of modules that have no errors. */
public final class TreeMode implements Mode {
  @Override
  public int run(Invocation call) {
    List<Path> paths = call.requireModuleFiles();
    int status = new FindingList(call).checkModules(paths).printIfFailed();
    if (status == ExitCode.OK) {
      List<ModuleFile> files = paths.stream().map(call.snapshot()::file).toList();
      boolean extensions = call.arguments().has(Flag.EXTENSIONS);
      call.terminal().out().printContent(TreePrinter.print(files, extensions));
    }
    return status;
  }
}
