package org.yangpp.semantics.rules.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yangpp.parser.text.Encoding;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.check.FindingFilter;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.ClassMapping;
import org.yangpp.semantics.settings.LibraryClassMap;
import org.yangpp.semantics.settings.Located;
import org.yangpp.semantics.settings.NameList;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.Snapshot;

/** Holds what a settings file names to what exists. */
public final class SettingsCheck {
  private final Snapshot snapshot;
  private final Path file;
  private final Settings settings;
  private final List<Finding> findings = new ArrayList<>();

  private SettingsCheck(Snapshot snapshot, Path file) {
    this.snapshot = snapshot;
    this.file = file;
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
        findings.add(
            Finding.of(
                    Code.FILE_ENCODING,
                    file,
                    TextRange.FILE_START,
                    "this file is in " + encoding.displayName())
                .withHint("save it as UTF-8"));
      }
    } catch (IOException e) {
      return List.of(
          Finding.of(
              Code.INVALID_SETTINGS,
              file,
              TextRange.FILE_START,
              "cannot read this file: " + e.getMessage()));
    }
    findings.addAll(settings.findings());
    settings.pathEntries().forEach(this::checkFolder);
    settings.featureEntries().forEach(this::checkFeatures);
    for (ClassMapping entry : settings.classMap()) {
      Finding finding = new ClassMapCheck(snapshot, file).check(entry);
      if (finding != null) {
        findings.add(inSettings(finding));
      } else {
        checkImplementer(entry);
      }
    }
    findings.addAll(DataSettingsCheck.of(snapshot, settings, file));
    checkLibraryEntries();
    return new FindingFilter(settings).apply(findings);
  }

  /** No import leads to the implemented class's module, so its errors show here. */
  private void checkImplementer(ClassMapping entry) {
    YangModule module = snapshot.lookup(file).module(entry.implementedModule(), null);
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
        for (Finding finding :
            LibraryClassMap.read(library, snapshot.files().text(library).text()).findings()) {
          findings.add(inSettings(finding));
        }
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
    FileAccess.Listing content = snapshot.files().access().list(folder.value());
    if (content.files().isEmpty() && content.folders().isEmpty()) {
      findings.add(
          Finding.of(
              Code.STALE_SETTING,
              file,
              folder.range(),
              "the folder " + folder.value() + " is missing or empty"));
    }
  }

  private void checkFeatures(NameList entry) {
    String name = entry.key().value();
    YangModule module = snapshot.lookup(file).module(name, null);
    // A module of a domain is not found by the ordinary search.
    if (module == null && settings.domainDir() != null) {
      return;
    }
    if (module == null) {
      add(
          entry.key(),
          "cannot find module '" + name + "'",
          snapshot.lookup(file).moduleFiles(Keyword.MODULE).keySet());
      return;
    }
    Set<String> defined = module.definitions(Keyword.FEATURE).keySet();
    for (Located<String> feature : entry.names()) {
      if (!feature.value().equals("*") && !defined.contains(feature.value())) {
        add(feature, "module '" + name + "' has no feature '" + feature.value() + "'", defined);
      }
    }
  }

  private void add(Located<String> name, String message, Set<String> known) {
    String guess = Spelling.closest(name.value(), known, 2);
    findings.add(
        Finding.of(Code.STALE_SETTING, file, name.range(), message)
            .withHint(guess == null ? null : "did you mean '" + guess + "'?"));
  }
}
