package org.yangpp.server.cli.modes;

import java.nio.file.Path;
import java.util.List;
import org.yangpp.semantics.export.diagram.ClassDiagram;
import org.yangpp.server.cli.call.BadCall;
import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Invocation;

/** {@code --diagram}: prints the class diagram of modules that have no errors, as Mermaid. */
public final class DiagramMode implements Mode {
  @Override
  public int run(Invocation call) {
    List<Path> paths = call.requireModuleFiles();
    int status = new FindingList(call).checkModules(paths).printIfFailed();
    if (status != ExitCode.OK) {
      return status;
    }
    ClassDiagram diagram = ClassDiagram.of(call.modulesOf(paths));
    if (diagram.classes().isEmpty()) {
      throw new BadCall("these modules define no class and use none");
    }
    call.terminal().out().printContent(diagram.toMermaid());
    return ExitCode.OK;
  }
}
