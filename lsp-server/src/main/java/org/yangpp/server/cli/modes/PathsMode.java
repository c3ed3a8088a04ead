package org.yangpp.server.cli.modes;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.export.paths.DataWalk;
import org.yangpp.semantics.export.paths.PathQuery;
import org.yangpp.semantics.export.paths.PathStep;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.index.Release;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.workspace.Device;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.cli.call.AtOption;
import org.yangpp.server.cli.call.BadCall;
import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Flag;
import org.yangpp.server.cli.call.Invocation;
import org.yangpp.server.cli.report.Format;
import org.yangpp.server.cli.report.PathPrinter;

/** {@code --paths}: lists the nodes that modules without errors make as one server's set. */
public final class PathsMode implements Mode {
  /** Linked modules are freed after so many trees, so that memory stays flat. */
  private static final int TREES_AT_ONCE = 256;

  @Override
  public int run(Invocation call) {
    Format format = call.arguments().format();
    if (format != Format.TEXT && format != Format.CONCISE && format != Format.JSON) {
      throw new BadCall("--paths prints text or json");
    }
    PathQuery query = query(call.arguments().value(Flag.MATCH));
    List<Path> files = call.requireModuleFiles();
    int status = new FindingList(call).checkModules(files).printIfFailed();
    if (status != ExitCode.OK) {
      return status;
    }
    Device device = device(call, files);
    String typed = call.arguments().value(Flag.AT);
    SchemaNode at = typed == null ? null : nodeAt(typed, device);
    List<String> roots = at == null ? device.roots() : List.of(at.top().module().name());

    Map<Path, String> names = new HashMap<>();
    PathPrinter printer =
        new PathPrinter(
            call.terminal().out(),
            format == Format.JSON,
            file -> names.computeIfAbsent(file, call::display));
    for (int i = 0; i < roots.size(); i++) {
      SchemaNode top = at == null ? device.unsharedTop(roots.get(i)) : at.top();
      PathQuery.Walk match = query.newWalk();
      new DataWalk(
              device::implementsModuleOf,
              (node, depth) -> {
                if ((query.isEmpty() || match.enter(query.fit(PathStep.of(node)), depth))
                    && (at == null || Nodes.isWithin(node, at))) {
                  printer.print(node);
                }
              })
          .below(top);
      status = tellConflicts(call, top.schema()) ? ExitCode.ERRORS : status;
      if (i % TREES_AT_ONCE == TREES_AT_ONCE - 1) {
        device.freeModules();
      }
    }
    if (!printer.finish()) {
      call.terminal()
          .tell(query.isEmpty() ? "there are no nodes to list" : "no path holds all the words");
    }
    return status;
  }

  private static PathQuery query(@Nullable String words) {
    PathQuery query = new PathQuery(words == null ? "" : words);
    if (query.isTooLong()) {
      throw new BadCall("--match takes at most " + PathQuery.MOST_STEPS + " words and steps");
    }
    return query;
  }

  private static Device device(Invocation call, List<Path> files) {
    Snapshot snapshot = call.snapshot();
    Map<String, Path> byName = Release.oneOfEach(snapshot.files(), files);
    List<Path> twins = new ArrayList<>(files);
    twins.removeAll(new HashSet<>(byName.values()));
    if (!twins.isEmpty()) {
      Path taken = requireNonNull(byName.get(snapshot.files().head(twins.get(0)).name()));
      call.terminal()
          .tell(
              "a server has one copy of a module, so '%s' is left out for '%s'%s"
                  .formatted(
                      call.display(twins.get(0)),
                      call.display(taken),
                      twins.size() == 1 ? "" : ", and " + (twins.size() - 1) + " more likewise"));
    }
    // A module brings its submodules, and a submodule its module.
    Set<Path> members = new LinkedHashSet<>(byName.values());
    for (Path file : List.copyOf(members)) {
      if (!byName.keySet().containsAll(snapshot.files().summary(file).parts())) {
        for (ModuleFile part : snapshot.file(file).module().files()) {
          members.add(byName.getOrDefault(part.name(), part.path()));
        }
      }
    }
    return new Device(snapshot, snapshot.settingsFor(files.get(0)), members);
  }

  private static SchemaNode nodeAt(String typed, Device device) {
    String root = typed.replaceFirst("(?s)^\\s*/\\s*([^:/]*):.*", "$1");
    SchemaNode top = device.top(root);
    if (top == null) {
      // The path is wrong, and only the whole set can tell what was meant.
      List<YangModule> all =
          device.files().stream()
              .map(file -> device.snapshot().file(file, device.settings()).module())
              .distinct()
              .toList();
      AtOption.read(typed, new Schema(all));
      throw new BadCall("--at: module '" + root + "' is only imported; name its file too");
    }
    return AtOption.read(typed, top.schema()).node();
  }

  /** Each module is sound alone, so these faults come from their meeting. */
  private static boolean tellConflicts(Invocation call, Schema schema) {
    boolean isCutShort = false;
    Set<String> lines = new LinkedHashSet<>();
    for (Schema.ExpansionFault problem : schema.problems()) {
      Fault fault = problem.fault();
      isCutShort |= fault.code() == Code.LIMIT_EXCEEDED;
      if (fault.code() == Code.LIMIT_EXCEEDED
          || (problem.node().top().module() == schema.implemented().get(0)
              && fault.code().defaultSeverity() == Severity.ERROR)) {
        ModuleFile file = fault.statement().file();
        int line = file.source().tree().lines().line(fault.range().start()) + 1;
        lines.add(call.display(file.path()) + ":" + line + ": in this set, " + fault.message());
      }
    }
    lines.forEach(call.terminal()::tell);
    return isCutShort;
  }
}
