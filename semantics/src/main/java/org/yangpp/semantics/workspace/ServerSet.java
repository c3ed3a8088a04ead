package org.yangpp.semantics.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.data.DataError;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.library.LibraryData;
import org.yangpp.semantics.model.Footprint;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.Located;
import org.yangpp.semantics.settings.Settings;

/**
 * The modules that {@code modules} or {@code yangLibrary} says one server has.
 *
 * @param footprint of its modules and of the names that were not found
 * @param findings on the entries that name no module, and on a library that cannot be read
 */
public record ServerSet(List<YangModule> modules, Footprint footprint, List<Finding> findings) {
  /** Null if the settings name no set. */
  static @Nullable ServerSet of(Snapshot snapshot, Settings settings) {
    Path file = settings.file();
    Located<Path> library = settings.yangLibraryEntry();
    if (file == null || (library == null && settings.moduleEntries().isEmpty())) {
      return null;
    }
    ServerSet set = new ServerSet(new ArrayList<>(), new Footprint(), new ArrayList<>());
    for (Located<String> entry : settings.moduleEntries()) {
      set.add(snapshot.lookup(file), entry.value(), null, file, entry.range());
    }
    if (library != null) {
      set.addLibrary(snapshot, file, library);
    }
    return set;
  }

  private void addLibrary(Snapshot snapshot, Path settingsFile, Located<Path> entry) {
    Path file = snapshot.files().canonical(entry.value());
    Function<String, Finding> invalid =
        message -> Finding.of(Code.INVALID_SETTINGS, settingsFile, entry.range(), message);
    try {
      LibraryData library = LibraryData.parse(snapshot.files().text(file).text());
      DataError error = library.error();
      if (error != null || library.modules().isEmpty()) {
        String problem = error != null ? "is malformed: " + error.message() : "lists no module";
        Finding finding = invalid.apply("this YANG library " + problem);
        findings.add(
            error == null ? finding : finding.withRelated(file, error.range(), "the fault"));
        return;
      }
      for (LibraryData.Entry module : library.modules()) {
        add(snapshot.lookup(settingsFile), module.name(), module.revision(), file, module.range());
      }
    } catch (IOException unreadable) {
      findings.add(invalid.apply("cannot read this YANG library: " + unreadable.getMessage()));
    }
  }

  private void add(
      ModuleLookup lookup, String name, @Nullable String revision, Path file, TextRange range) {
    YangModule module = lookup.module(name, revision);
    footprint.soughtNames().add(name);
    if (module == null) {
      findings.add(notFound(lookup, name, revision, file, range));
      return;
    }
    footprint.addConsulted(module);
    for (YangModule other : modules) {
      if (other != module
          && !module.namespace().isEmpty()
          && other.namespace().equals(module.namespace())) {
        findings.add(
            Finding.of(
                Code.DUPLICATE_NAMESPACE,
                file,
                range,
                "module '" + name + "' has the namespace of module '" + other + "'"));
      }
    }
    if (!modules.contains(module)) {
      modules.add(module);
    }
  }

  /**
   * A module of the set, with those that deviate it or its imports, and the set's revisions of
   * those. Null for any other module.
   */
  @Nullable List<YangModule> judgedWith(YangModule module) {
    Set<String> used = new HashSet<>();
    module.closure().forEach(each -> used.add(each.name()));
    List<YangModule> together = new ArrayList<>();
    for (YangModule member : modules) {
      if (member.main().path().equals(module.main().path())) {
        together.add(module);
      } else if (deviatesAny(member, used)
          || (used.contains(member.name()) && !member.name().equals(module.name()))) {
        together.add(member);
      }
    }
    return together.contains(module) ? together : null;
  }

  private static boolean deviatesAny(YangModule module, Set<String> names) {
    for (ModuleFile file : module.files()) {
      for (Statement deviation : file.header().all(Keyword.DEVIATION)) {
        for (Name step : ParsedArguments.nodeId(deviation).steps()) {
          YangModule target = file.moduleOf(step.prefix());
          if (target != null && names.contains(target.name())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  public static Finding notFound(
      ModuleLookup lookup, String name, @Nullable String revision, Path file, TextRange range) {
    YangModule newest = revision == null ? null : lookup.module(name, null);
    String hint =
        newest != null
            ? "the one that was found has revision '" + newest.revision() + "'"
            : lookup.hintAt(name);
    return Finding.of(Code.UNKNOWN_MODULE, file, range, notFound(name, revision))
        .withHint(hint != null ? hint : "add its folder to \"path\"");
  }

  public static String notFound(String name, @Nullable String revision) {
    return "cannot find "
        + (revision == null ? "" : "revision " + revision + " of ")
        + "module '"
        + name
        + "'";
  }
}
