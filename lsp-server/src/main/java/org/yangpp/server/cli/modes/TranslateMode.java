package org.yangpp.server.cli.modes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.export.translate.Translation;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.rules.syntax.ArgumentRule;
import org.yangpp.server.cli.call.BadCall;
import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Flag;
import org.yangpp.server.cli.call.Invocation;
import org.yangpp.server.cli.io.AtomicFile;
import org.yangpp.server.cli.io.OutputFolder;

/** {@code --translate}: writes plain YANG 1.1, or nothing if there is an error anywhere. */
public final class TranslateMode implements Mode {
  @Override
  public int run(Invocation call) {
    String output = call.arguments().value(Flag.OUTPUT);
    if (output == null || output.isEmpty()) {
      throw new BadCall("--translate needs --output DIR");
    }
    Path folder = call.snapshot().files().canonical(call.resolve(output));
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadCall("--output: '" + output + "' is not a folder");
    }
    List<Path> inputs = call.requireModuleFiles();
    FindingList findings = new FindingList(call).checkModules(inputs);
    if (findings.exitCode() != ExitCode.OK) {
      return findings.print(call.terminal().out());
    }
    Set<YangModule> modules = call.modulesOf(inputs);
    Translation translation = Translation.of(modules);
    findings.add(translation.findings());
    if (findings.exitCode() != ExitCode.OK) {
      return findings.print(call.terminal().out());
    }
    Set<Path> sources = sourcesOf(call, modules);
    Map<Path, String> texts = place(call, translation, folder, sources);
    write(call, folder, isSharedWithInputs(call, folder, sources), texts);
    if (findings.soFar().count(Severity.WARNING) > 0) {
      findings.print(call.terminal().out());
    }
    call.terminal()
        .tell(
            "wrote "
                + texts.size()
                + (texts.size() == 1 ? " file to '" : " files to '")
                + output
                + "'");
    return ExitCode.OK;
  }

  /** Of several revisions of a module, all but the newest have their date in the file's name. */
  private static Map<Path, String> place(
      Invocation call, Translation translation, Path folder, Set<Path> sources) {
    List<ModuleFile> files = new ArrayList<>(translation.texts().keySet());
    files.sort(Comparator.comparing(ModuleFile::revision).reversed());
    Map<String, ModuleFile> byRevision = new HashMap<>();
    Map<Path, String> texts = new TreeMap<>();
    for (ModuleFile file : files) {
      String text = requireNonNull(translation.texts().get(file));
      String dated = file.name() + "@" + file.revision();
      ModuleFile twin = byRevision.putIfAbsent(dated, file);
      if (twin == null) {
        Path output = folder.resolve(fileName(call, file, false));
        if (texts.containsKey(output)) {
          output = folder.resolve(fileName(call, file, true));
        }
        if (sources.contains(call.snapshot().files().canonical(output))) {
          throw new BadCall(
              "the translation would overwrite its input '"
                  + call.display(output)
                  + "'; choose an --output folder outside the inputs");
        }
        texts.put(output, text);
      } else if (!text.equals(translation.texts().get(twin))) {
        throw new BadCall(
            "'"
                + call.display(twin.path())
                + "' and '"
                + call.display(file.path())
                + "' are one revision of '"
                + file.name()
                + "'; translate them into different folders");
      }
    }
    return texts;
  }

  /** The settings can silence the error in a name or a date, and "../a" leads out of the folder. */
  private static String fileName(Invocation call, ModuleFile file, boolean isDated) {
    boolean hasDate = isDated && !file.revision().isEmpty();
    String name = file.name() + (isDated ? "@" + file.revision() : "") + ".yang";
    if (!Name.isIdentifier(file.name()) || (hasDate && !ArgumentRule.isDate(file.revision()))) {
      throw new BadCall(
          call.display(file.path())
              + ": cannot name a file '"
              + name
              + "'; a module needs an identifier as its name, and a date as its revision");
    }
    return name;
  }

  /** Whether people keep modules there: it holds an input, is a library, or is searched. */
  private static boolean isSharedWithInputs(Invocation call, Path folder, Set<Path> sources) {
    WorkspaceFiles files = call.snapshot().files();
    Set<Path> places = new HashSet<>(files.options().modulePath());
    places.addAll(files.folders());
    for (Path source : sources) {
      places.add(source);
      places.add(files.spelling(source).getParent());
      places.addAll(call.snapshot().settingsFor(source).path());
    }
    return places.stream().anyMatch(place -> files.canonical(place).startsWith(folder));
  }

  private static Set<Path> sourcesOf(Invocation call, Set<YangModule> modules) {
    Set<Path> sources = new HashSet<>(call.moduleFiles());
    for (YangModule module : modules) {
      for (YangModule read : module.dependencies()) {
        read.files().forEach(file -> sources.add(file.path()));
      }
    }
    return sources;
  }

  private static void write(Invocation call, Path path, boolean isShared, Map<Path, String> texts) {
    Path current = path;
    try {
      OutputFolder folder = new OutputFolder(path, isShared);
      for (Map.Entry<Path, String> entry : texts.entrySet()) {
        current = entry.getKey();
        folder.verify(current.getFileName().toString(), entry.getValue().getBytes(UTF_8));
      }
      for (Map.Entry<Path, String> entry : texts.entrySet()) {
        current = entry.getKey();
        Path kept =
            folder.write(current.getFileName().toString(), entry.getValue().getBytes(UTF_8));
        if (kept != null) {
          call.terminal().tell("kept an earlier translation as '" + call.display(kept) + "'");
        }
      }
    } catch (IOException failure) {
      throw new BadCall(
          "cannot write '" + call.display(current) + "': " + AtomicFile.reason(failure));
    }
  }
}
