package org.yangpp.server.cli.modes;

import java.nio.file.Path;
import java.util.List;
import org.yangpp.semantics.library.LibraryWriter;
import org.yangpp.semantics.settings.ClassMapping;
import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Invocation;

/** {@code --library}: prints the YANG library data of a server that has the given modules. */
public final class LibraryMode implements Mode {
  @Override
  public int run(Invocation call) {
    List<Path> files = call.requireModuleFiles();
    int status = new FindingList(call).checkModules(files).printIfFailed();
    if (status == ExitCode.OK) {

      LibraryWriter library = new LibraryWriter(List.copyOf(call.modulesOf(files)));
      call.terminal().out().printContent(library.xml());
      for (ClassMapping entry : library.leftOut()) {
        call.terminal()
            .tell(
                "the class map's entry at "
                    + entry.at()
                    + " is left out, because a YANG library has no \"at\"; keep it in yangpp.json");
      }
    }
    return status;
  }
}
