package org.yangpp.server.cli.modes;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.yangpp.semantics.export.tree.TreeOptions;
import org.yangpp.semantics.export.tree.TreePrinter;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.server.cli.call.Arguments;
import org.yangpp.server.cli.call.AtOption;
import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Flag;
import org.yangpp.server.cli.call.Invocation;

/** {@code --tree}: prints the RFC 8340 trees of modules that have no errors. */
public final class TreeMode implements Mode {
  @Override
  public int run(Invocation call) {
    Arguments arguments = call.arguments();
    int depth = arguments.count(Flag.DEPTH, TreeOptions.NO_LIMIT);
    int width = arguments.count(Flag.WIDTH, TreeOptions.NO_LIMIT);
    List<Path> paths = call.requireModuleFiles();
    int status = new FindingList(call).checkModules(paths).printIfFailed();
    if (status != ExitCode.OK) {
      return status;
    }
    String typed = arguments.value(Flag.AT);
    String at =
        typed == null
            ? null
            : AtOption.read(typed, new Schema(List.copyOf(call.modulesOf(paths)))).node().path();
    TreeOptions options =
        new TreeOptions(
            arguments.has(Flag.EXTENSIONS), arguments.has(Flag.GROUPINGS), depth, width, at);
    List<ModuleFile> files = paths.stream().map(call.snapshot()::file).toList();
    List<String> trees = TreePrinter.print(files, options);
    StringJoiner text = new StringJoiner("\n");
    trees.stream().filter(tree -> !tree.isEmpty()).forEach(text::add);
    call.terminal().out().printContent(text.toString());
    for (int i = 0; i < files.size(); i++) {
      ModuleFile file = files.get(i);
      // Beside other trees, it may show in those, or just have no part in the wanted subtree.
      boolean isExpected = text.length() > 0 && (typed != null || changesOthers(file));
      if (trees.get(i).isEmpty() && !isExpected) {
        String why = typed == null ? advice(file) : " at '" + typed + "'";
        call.terminal().tell(file.header() + " has no nodes to print" + why);
      }
    }
    return ExitCode.OK;
  }

  private static boolean changesOthers(ModuleFile file) {
    return file.header().children().stream().anyMatch(Overlays::isOverlay);
  }

  private static String advice(ModuleFile file) {
    if (file.header().first(Keyword.CLASS) != null) {
      return "; --groupings shows its classes";
    }
    if (file.header().first(Keyword.GROUPING) != null) {
      return "; --groupings shows its groupings";
    }
    return file.header().first(Keyword.DEVIATION) != null
        ? "; name the modules that it deviates too, to see its effect"
        : "";
  }
}
