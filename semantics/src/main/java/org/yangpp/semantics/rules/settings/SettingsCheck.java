package org.yangpp.semantics.rules.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.parser.text.Encoding;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.check.FindingFilter;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.index.Archives;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.library.LibraryData;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.QualifiedPath;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.settings.ClassMapping;
import org.yangpp.semantics.settings.Located;
import org.yangpp.semantics.settings.NameList;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.settings.TemplateShape;
import org.yangpp.semantics.templates.TemplateUse;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.ModuleLookup;
import org.yangpp.semantics.workspace.ServerSet;
import org.yangpp.semantics.workspace.Snapshot;

/** Holds what a settings file names to what exists. */
public final class SettingsCheck {
  private final Snapshot snapshot;
  private final Path file;
  private final Settings settings;
  private final ModuleLookup lookup;
  private final List<Finding> findings = new ArrayList<>();

  private SettingsCheck(Snapshot snapshot, Path file) {
    this.snapshot = snapshot;
    this.file = file;
    lookup = snapshot.lookup(file);
    settings = snapshot.files().settings().load(file);
  }

  /** The findings of a settings file. Some may lie in the YANG library that it names. */
  public static List<Finding> of(Snapshot snapshot, Path file) {
    return new SettingsCheck(snapshot, file).findings();
  }

  private List<Finding> findings() {
    try {
      Encoding encoding = snapshot.files().text(file).encoding();
      if (!encoding.isUtf8()) {
        add(
            Code.FILE_ENCODING,
            TextRange.FILE_START,
            "this file is in " + encoding.displayName(),
            "save it as UTF-8");
      }
    } catch (IOException e) {
      add(
          Code.INVALID_SETTINGS,
          TextRange.FILE_START,
          "cannot read this file: " + e.getMessage(),
          null);
      return findings;
    }
    findings.addAll(settings.findings());
    settings.pathEntries().forEach(this::checkFolder);
    settings.featureEntries().forEach(this::checkFeatures);
    for (ClassMapping entry : settings.classMap()) {
      Finding finding = new ClassMapCheck(lookup).check(entry);
      if (finding != null) {
        findings.add(inSettings(finding));
      } else {
        checkImplementer(entry);
      }
    }
    ServerSet server = snapshot.serverSet(settings);
    findings.addAll(server == null ? List.of() : server.findings());
    settings.mounts().forEach(this::checkMount);
    settings.templates().forEach(this::checkTemplates);
    checkLibraryEntries();
    return new FindingFilter(settings).apply(findings);
  }

  /** No import leads to the implemented class's module, so its errors show here. */
  private void checkImplementer(ClassMapping entry) {
    YangModule module = lookup.module(entry.implementedModule(), null);
    if (module != null) {
      ModuleFindings modules =
          new ModuleFindings(snapshot, snapshot.files()::isListed, () -> false);
      for (Finding broken : modules.brokenModules(file, Map.of(module, entry.range()))) {
        findings.add(
            entry.file().equals(file)
                ? broken
                : inSettings(
                    Finding.of(broken.code(), entry.file(), entry.range(), broken.fullMessage())));
      }
    }
  }

  private void checkLibraryEntries() {
    Path library = settings.yangLibrary();
    try {
      if (library != null) {
        LibraryData.parse(snapshot.files().text(library).text())
            .classMap(library, fault -> findings.add(inSettings(fault)));
      }
    } catch (IOException unreadable) {
      // Reported with the module set, which it also fails to give.
    }
  }

  /** A fault in the YANG library's class map shows at the setting that names the library. */
  private Finding inSettings(Finding finding) {
    Located<Path> library = settings.yangLibraryEntry();
    return library == null || finding.file().equals(file)
        ? finding
        : Finding.of(
                finding.code(), file, library.range(), "in this library, " + finding.fullMessage())
            .withRelated(finding.file(), finding.range(), "the entry");
  }

  private void checkFolder(Located<Path> folder) {
    if (Archives.isArchive(folder.value())) {
      String problem = Archives.problem(folder.value(), snapshot.files().access());
      if (problem != null) {
        add(
            Code.STALE_SETTING,
            folder.range(),
            "cannot use " + folder.value() + ": " + problem,
            null);
      }
      return;
    }
    FileAccess.Listing content = snapshot.files().access().list(folder.value());
    if (content.files().isEmpty() && content.folders().isEmpty()) {
      add(
          Code.STALE_SETTING,
          folder.range(),
          "the folder " + folder.value() + " is missing or empty",
          null);
    }
  }

  private void checkFeatures(NameList entry) {
    String name = entry.key().value();
    YangModule module = lookup.module(name, null);
    if (module == null) {
      // A module of a domain is not found by the ordinary search.
      if (settings.domainDir() == null) {
        add(
            Code.STALE_SETTING,
            entry.key().range(),
            ServerSet.notFound(name, null),
            lookup.hintAt(name));
      }
      return;
    }
    Set<String> defined = module.definitions(Keyword.FEATURE).keySet();
    for (Located<String> feature : entry.names()) {
      if (!feature.value().equals(Settings.ALL_FEATURES) && !defined.contains(feature.value())) {
        String guess = Spelling.closest(feature.value(), defined, 2);
        String message = "module '" + name + "' has no feature '" + feature.value() + "'";
        add(
            Code.STALE_SETTING,
            feature.range(),
            message,
            guess == null ? null : "did you mean '" + guess + "'?");
      }
    }
  }

  private void checkMount(NameList mount) {
    for (Located<String> name : mount.names()) {
      if (lookup.mountedModule(mount.key().value(), name.value(), null) == null) {
        findings.add(ServerSet.notFound(lookup, name.value(), null, file, name.range()));
      }
    }
  }

  private void checkTemplates(TemplateShape shape) {
    String problem = problemOf(shape);
    if (problem != null) {
      add(Code.INVALID_SETTINGS, shape.range(), problem, null);
    }
  }

  private @Nullable String problemOf(TemplateShape shape) {
    for (Name step : NodeId.parse(shape.instances()).steps()) {
      if (step.prefix() != null && lookup.module(step.prefix(), null) == null) {
        // The module may be one of a domain, which the ordinary search leaves out.
        return settings.domainDir() != null ? null : ServerSet.notFound(step.prefix(), null);
      }
    }
    SchemaNode list =
        new QualifiedPath(shape.instances()).follow(name -> lookup.module(name, null));
    if (list == null || !list.is(NodeKind.LIST)) {
      return "\"instances\": " + shape.instances() + " is no list";
    }
    return TemplateUse.named(list, shape) != null
        ? null
        : "%s needs a leafref '%s' to the key of a list, and both lists need a container '%s'"
            .formatted(list, shape.reference(), shape.content());
  }

  private void add(Code code, TextRange range, String message, @Nullable String hint) {
    findings.add(Finding.of(code, file, range, message).withHint(hint));
  }
}
