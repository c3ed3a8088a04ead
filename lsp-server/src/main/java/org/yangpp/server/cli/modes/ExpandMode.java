package org.yangpp.server.cli.modes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.check.ModuleChecker;
import org.yangpp.semantics.data.BoundData;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.server.cli.call.BadCall;
import org.yangpp.server.cli.call.Invocation;

/** {@code --expand}: prints a data file with its templates expanded, and its errors on stderr. */
public final class ExpandMode implements Mode {
  @Override
  public int run(Invocation call) {
    List<Path> files = call.dataFiles();
    if (files.isEmpty()) {
      throw new BadCall("--expand needs an .xml or .json file of instance data");
    }
    Path path = files.get(0);
    FindingList findings = new FindingList(call);
    try {
      DataFile file = DataFile.read(call.snapshot(), path);
      BoundData data = file.bind(call.arguments().dataType(), () -> false);
      String expanded = data.expandedText();
      findings.addChecked(path, data.findings(other -> false));
      if (expanded != null) {
        call.terminal().out().printContent(expanded, file.encoding());
        call.terminal().out().flush();
      }
    } catch (IOException failure) {
      findings.addChecked(path, List.of(WorkspaceFiles.unreadable(path, failure)));
    } catch (OutOfMemoryError failure) {
      findings.addChecked(
          path, List.of(ModuleChecker.failure(path, TextRange.FILE_START, failure)));
    }
    return findings.printIfFailed();
  }
}
