package org.yangpp.server.cli.modes;

import java.nio.file.Path;
import java.util.List;
import org.yangpp.semantics.data.example.Example;
import org.yangpp.semantics.data.example.ExampleRequest;
import org.yangpp.semantics.data.write.DataFormat;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.server.cli.call.Arguments;
import org.yangpp.server.cli.call.AtOption;
import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Flag;
import org.yangpp.server.cli.call.Invocation;

/** {@code --example}: prints a valid configuration, and on stderr what that leaves out. */
public final class ExampleMode implements Mode {
  @Override
  public int run(Invocation call) {
    Arguments arguments = call.arguments();
    DataFormat format = arguments.choice(Flag.TO, DataFormat.values());
    List<Path> files = call.requireModuleFiles();
    int status = new FindingList(call).checkModules(files).printIfFailed();
    if (status != ExitCode.OK) {
      return status;
    }
    List<YangModule> modules = List.copyOf(call.modulesOf(files));
    String at = arguments.value(Flag.AT);
    ExampleRequest request =
        new ExampleRequest(
            modules,
            format != null ? format : DataFormat.XML,
            arguments.has(Flag.MINIMAL),
            at == null ? List.of() : AtOption.read(at, new Schema(modules)).stops());
    try {
      Example example = Example.of(call.snapshot(), request, () -> false);
      call.terminal().out().printContent(example.text());
      call.terminal().out().flush();
      example.remarks().forEach(call.terminal()::tell);
      return ExitCode.OK;
    } catch (Example.NotFound none) {
      call.terminal().tell("found no valid example: " + none.getMessage());
      return ExitCode.ERRORS;
    }
  }
}
