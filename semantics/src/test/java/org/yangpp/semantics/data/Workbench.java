package org.yangpp.semantics.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.workspace.Snapshot;

/** A folder with one module, {@code m}, in which data is bound. */
record Workbench(Path folder) {
  Workbench(Path folder, String body) throws IOException {
    this(folder.toRealPath());
    Files.writeString(
        folder.resolve("m.yang"),
        "module m { yang-version 1.1; namespace urn:m; prefix m;\n" + body + "}\n");
  }

  Snapshot snapshot() {
    return Snapshot.of(new DiskAccess(), Options.of(List.of(folder)));
  }

  BoundData bind(String text) throws IOException {
    Path file =
        Files.writeString(folder.resolve(text.startsWith("<") ? "data.xml" : "data.json"), text);
    return DataFile.read(snapshot(), file).bind(null, () -> false);
  }

  List<String> messages(String text) throws IOException {
    return bind(text).findings(any -> false).stream().map(Finding::message).toList();
  }
}
