package org.yangpp.server.cli.modes;

import java.nio.file.Path;
import java.util.List;
import org.yangpp.semantics.library.LibraryWriter;
import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Invocation;

/** {@code --library}: prints the YANG library data of a server that has the given modules. */
public final class LibraryMode implements Mode {
  @Override
  public int run(Invocation call) {
    List<Path> files = call.requireModuleFiles();
    int status = new FindingList(call).checkModules(files).printIfFailed();
    if (status == ExitCode.OK) {

      call.terminal().out().printContent(LibraryWriter.xml(List.copyOf(call.modulesOf(files))));
    }
    return status;
  }
}
