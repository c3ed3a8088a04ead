package org.yangpp.semantics.workspace.copies;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.Archives;
import org.yangpp.semantics.index.BundledModules;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Footprint;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.YangModule;

/** Adds to a finding about an imported name which copy was taken, and which other one has it. */
public final class CopyNotes {
  private final Copies copies;
  private final ModuleFile file;
  private final Footprint consulted;
  private final Map<YangModule, List<YangModule>> others = new HashMap<>();

  /** Adds to {@code consulted} the copies that its notes rest on. */
  public CopyNotes(Copies copies, ModuleFile file, Footprint consulted) {
    this.copies = copies;
    this.file = file;
    this.consulted = consulted;
  }

  public List<Finding> addTo(List<Finding> findings) {
    if (findings.isEmpty()) {
      return findings;
    }
    ImportedNames names = new ImportedNames(file);
    List<Finding> noted = new ArrayList<>(findings.size());
    for (Finding finding : findings) {
      ImportedName name = nameOf(finding, names);
      YangModule taken = name == null ? null : imported(name);
      noted.add(name == null || taken == null ? finding : noted(finding, name, taken));
    }
    return noted;
  }

  private @Nullable ImportedName nameOf(Finding finding, ImportedNames names) {
    Keyword kind = definitionMissedBy(finding.code());
    if (kind != null
        || finding.code() == Code.UNKNOWN_NODE
        || finding.code() == Code.XPATH_NO_MATCH) {
      for (ImportedName name : names.in(file.statementAt(finding.range().start()))) {
        if (name.kind() == kind
            && name.range().start() < finding.range().end()
            && finding.range().start() < name.range().end()) {
          return name;
        }
      }
    }
    return null;
  }

  private static @Nullable Keyword definitionMissedBy(Code code) {
    return switch (code) {
      case UNKNOWN_TYPE -> Keyword.TYPEDEF;
      case UNKNOWN_GROUPING -> Keyword.GROUPING;
      case UNKNOWN_IDENTITY, XPATH_IDENTITY, INVALID_DEFAULT -> Keyword.IDENTITY;
      case UNKNOWN_FEATURE -> Keyword.FEATURE;
      case UNKNOWN_EXTENSION -> Keyword.EXTENSION;
      case UNKNOWN_CLASS -> Keyword.CLASS;
      default -> null;
    };
  }

  private @Nullable YangModule imported(ImportedName name) {
    return file.moduleOf(
        name.grouping() == null
            ? name.name().prefix()
            : Name.of(name.statement().parent().value()).prefix());
  }

  private Finding noted(Finding finding, ImportedName name, YangModule taken) {
    // The fault is then in how the name is used, and no other copy would mend that.
    if (name.isIn(taken)) {
      return finding;
    }
    Finding noted =
        finding.withMessage(
            finding.message() + " ('" + taken + "' was taken from " + describe(taken) + ")");
    for (YangModule other : others.computeIfAbsent(taken, this::otherCopies)) {
      if (name.isIn(other)) {
        boolean hasOwnDate =
            !other.revision().isEmpty() && !other.revision().equals(taken.revision());
        String remedy = hasOwnDate ? "import that revision by its date, or replace" : "replace";
        return noted
            .withHint("it is in " + describe(other) + ": " + remedy + " the copy that was taken")
            .withRelated(
                other.main().path(), other.main().header().valueRange(), "the copy that has it");
      }
    }
    return noted.hint() == null && BundledModules.contains(taken.main().path())
        ? noted.withHint("if another revision has it, put that one beside this file")
        : noted;
  }

  private List<YangModule> otherCopies(YangModule taken) {
    List<YangModule> found = Lists.newArrayList(copies.otherThan(taken, file.path()));
    found.forEach(consulted::addConsulted);
    return found;
  }

  /** A path is told from the importing file, which reads the same in an editor and a terminal. */
  private String describe(YangModule copy) {
    String revision = copy.revision().isEmpty() ? "no revision" : "revision " + copy.revision();
    if (BundledModules.contains(copy.main().path())) {
      return "the bundled copy, " + revision;
    }
    Path path = Archives.inPlace(copy.main().path());
    Path folder = requireNonNull(Archives.inPlace(file.path()).getParent());
    boolean isNear =
        folder.getNameCount() > 0
            && path.startsWith(requireNonNull(folder.getRoot()).resolve(folder.getName(0)));
    return (isNear ? folder.relativize(path) : path) + ", " + revision;
  }
}
