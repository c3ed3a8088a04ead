package org.yangpp.server.cli.modes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.BoundData;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.data.convert.DataConversion;
import org.yangpp.semantics.data.convert.WithDefaults;
import org.yangpp.semantics.data.write.DataFormat;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.server.cli.call.BadCall;
import org.yangpp.server.cli.call.Flag;
import org.yangpp.server.cli.call.Invocation;

/** {@code --convert}: prints a file in another encoding, and on stderr what stands in the way. */
public final class ConvertMode implements Mode {
  @Override
  public int run(Invocation call) {
    return convertData(call, call.arguments().choice(Flag.TO, DataFormat.values()));
  }

  /** Without {@code asked}, it is the encoding that the file does not have. */
  private static int convertData(Invocation call, @Nullable DataFormat asked) {
    WithDefaults defaults = call.arguments().choice(Flag.DEFAULTS, WithDefaults.values());
    List<Path> files = call.dataFiles();
    if (files.isEmpty()) {
      throw new BadCall("--convert to XML or JSON needs an .xml or .json file of instance data");
    }
    Path path = files.get(0);
    FindingList findings = new FindingList(call);
    try {
      DataFile file = DataFile.read(call.snapshot(), path);
      BoundData data = file.bind(call.arguments().dataType(), () -> false);
      String obstacle = DataConversion.obstacle(data, defaults);
      if (obstacle != null) {
        throw new BadCall("--defaults does not apply to '" + call.display(path) + "': " + obstacle);
      }
      DataFormat to = asked != null ? asked : DataFormat.of(file.syntax()).other();
      DataConversion converted = DataConversion.of(data, to, defaults, () -> false);
      findings.addChecked(path, converted.findings());
      String text = converted.text();
      if (text != null) {
        call.terminal().out().printContent(text);
        call.terminal().out().flush();
      }
      converted.notes().forEach(call.terminal()::tell);
    } catch (IOException failure) {
      findings.addChecked(path, List.of(WorkspaceFiles.unreadable(path, failure)));
    }
    return findings.printIfFailed();
  }
}
