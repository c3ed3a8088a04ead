package org.yangpp.semantics.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.syntax.SyntaxError;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.NodePlacement;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.Origin;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * Collects a module's findings, each once, in the place of the module's own text that can fix it.
 */
public final class Report {
  private final YangModule module;
  private final CheckContext context;
  private final Map<Path, Map<String, Finding>> byFile = new HashMap<>();
  private final List<Statement> groupings = new ArrayList<>();
  private final Set<List<Object>> blamed = new HashSet<>();
  private Set<Statement> usedGroupings = Set.of();
  private @Nullable Statement culprit;

  public Report(YangModule module, CheckContext context) {
    this.module = module;
    this.context = context;
  }

  public CheckContext context() {
    return context;
  }

  /** The module's well-placed groupings, as the walk over its statements finds them. */
  public List<Statement> groupings() {
    return groupings;
  }

  void setUsedGroupings(Set<Statement> used) {
    usedGroupings = used;
  }

  /**
   * Whether the node is in a grouping on its own that is also checked where it is used. A use may
   * add or change the nodes that a {@code unique} or a default case names.
   */
  public boolean isLeftToUses(SchemaNode node) {
    return !usedGroupings.isEmpty() && usedGroupings.contains(node.top().statement());
  }

  /** Whether a finding so far has a "did you mean" with this prefix. */
  public boolean suggestsPrefix(ModuleFile file, String prefix) {
    for (Finding finding : byFile.getOrDefault(file.path(), Map.of()).values()) {
      String guess = finding.replacement();
      if (guess != null
          && (guess.startsWith(prefix + ":")
              || (finding.code() == Code.UNKNOWN_PREFIX && guess.equals(prefix)))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the settings want findings of this code at all. */
  public boolean isOn(Code code) {
    return module.settings().severityOf(code) != Severity.OFF;
  }

  public boolean isOwn(Statement statement) {
    return statement.module() == module;
  }

  /** Names the augment or deviation to blame while another module's nodes are being checked. */
  void blame(@Nullable Statement overlay) {
    culprit = overlay;
  }

  /** A fault in the module's own text. */
  public void add(@Nullable Fault fault) {
    if (fault != null && isOwn(fault.statement())) {
      add(fault.toFinding(), behindUses(fault));
    }
  }

  public void add(Finding finding) {
    add(finding, "");
  }

  /** Findings with one code, range and {@code cause} are one. */
  private void add(Finding finding, String cause) {
    Map<String, Finding> findings =
        byFile.computeIfAbsent(finding.file(), file -> new LinkedHashMap<>());
    // More than the limit are kept, because settings and comments may silence some.
    if (findings.size() < Limits.FINDINGS_PER_FILE * 20) {
      findings.putIfAbsent(
          finding.code().id() + finding.range().start() + "-" + finding.range().end() + cause,
          finding);
    }
  }

  /** A fault of a node, whose statement may be in a grouping or class of another module. */
  public void add(SchemaNode node, @Nullable Fault fault) {
    if (fault != null) {
      add(node, node.origin(), fault);
    }
  }

  /**
   * A fault that {@code cause}, a property of some node, has a part in. If a refine or a deviation
   * has put that there, the finding stands on it, since the text was right before.
   */
  public void add(SchemaNode node, Fault fault, @Nullable Statement cause) {
    if (cause == null
        || !Nodes.isAmendment(cause)
        || Nodes.isAmendment(fault.statement())
        || !changesFromOutside(cause.parent(), node)) {
      add(node, fault);
    } else {
      add(
          node,
          Fault.at(fault.code(), cause, fault.message())
              .hint(fault.hint())
              .see(fault.statement(), "conflicts with this"));
    }
  }

  private static boolean changesFromOutside(Statement amendment, SchemaNode node) {
    return !amendment.parent().is(Keyword.USES)
        || NodePlacement.chain(node).contains(amendment.parent());
  }

  /**
   * The same as {@link #add(SchemaNode, Fault)}, and even a warning in another module's text shows
   * at the statement that uses it.
   */
  public void addWarning(SchemaNode node, Fault fault) {
    add(node, node.origin(), fault, true);
  }

  public void add(SchemaNode node, @Nullable Origin origin, Fault fault) {
    add(node, origin, fault, fault.code().defaultSeverity() == Severity.ERROR);
  }

  private void add(SchemaNode node, @Nullable Origin origin, Fault fault, boolean showsAtUse) {
    if (isOwn(fault.statement())) {
      Finding finding = fault.toFinding();
      Statement use = ownLink(origin, true);
      boolean isElsewhere =
          use != null
              && (use.is(Keyword.USES) || use.is(Keyword.USES_CLASS))
              && use != fault.statement();
      add(
          use != null && isElsewhere
              ? finding.withRelated(
                  use.file().path(), use.valueRange(), "copied here, to " + node.path())
              : finding,
          behindUses(fault));
      return;
    }
    Statement other = fault.other();
    Statement place =
        other != null && isOwn(other) && other.is(Keyword.DEVIATE)
            ? other
            : ownCause(node, origin, fault);
    // Several deviations may lead to one node, and its fault is reported at the first.
    boolean isRepeat =
        place == culprit && !blamed.add(List.of(node, fault.statement(), fault.code()));
    if (place != null && !isRepeat && showsAtUse && !isReportedElsewhere(origin, fault)) {
      String hint = fault.guess() == null ? fault.hint() : null;
      Statement brought = fault.statement();
      // One typedef may be wrong for several leafs.
      String leaf = brought.is(Keyword.PATH) && place != culprit ? node.name() : "";
      add(
          Fault.at(fault.code(), place, fault.message() + " (" + whereabouts(brought, node) + ")")
              .toFinding()
              .withHint(hint)
              .withRelated(brought.file().path(), fault.range(), "the statement that it brings in"),
          brought.file().name() + fault.range().start() + leaf + behindUses(fault));
    }
  }

  /** Whether the fault's own module reports it, or that of a grouping or class on its way here. */
  private boolean isReportedElsewhere(@Nullable Origin origin, Fault fault) {
    if (context.isReportedAtHome(fault)) {
      return true;
    }
    for (Origin link = origin; link != null; link = link.outer()) {
      Statement source = link.source();
      if (source != null
          && !isOwn(source)
          && source.module() != fault.statement().module()
          && context.isReportedBy(source, fault)) {
        return true;
      }
    }
    return false;
  }

  /** Tells apart the faults of the several nodes that one {@code uses} brings in. */
  private static String behindUses(Fault fault) {
    Statement other = fault.other();
    return other != null
            && fault.statement().is(Keyword.USES)
            && NodeKind.definedBy(other.keyword()) != null
        ? other.file().name() + other.start()
        : "";
  }

  private static String whereabouts(Statement statement, SchemaNode node) {
    String file = statement.file().header().toString();
    return isExpression(statement)
        ? "in the '" + statement.keyword() + "' of " + node + ", from " + file
        : "in " + file;
  }

  private static boolean isExpression(Statement statement) {
    return statement.is(Keyword.PATH) || statement.is(Keyword.MUST) || statement.is(Keyword.WHEN);
  }

  /** Whether a refine changes more than prose and extensions. */
  private static boolean changesMeaning(Statement amendment) {
    for (Statement change : amendment.children()) {
      if (!change.keyword().isProse() && !change.is(Keyword.EXTENSION_USE)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Statement ownCause(SchemaNode node, @Nullable Origin origin, Fault fault) {
    List<Statement> amendments = node.amendments();
    for (int i = amendments.size() - 1; i >= 0; i--) {
      Statement amendment = amendments.get(i);
      // Where a path leads depends on the place of use, and no refine changes that.
      boolean mayCause =
          amendment.is(Keyword.DEVIATE)
              || (amendment.is(Keyword.REFINE)
                  && !isExpression(fault.statement())
                  && changesMeaning(amendment));
      if (isOwn(amendment) && mayCause) {
        return amendment;
      }
    }
    if (isOwn(node.statement()) && node.statement().is(Keyword.USES_CLASS)) {
      return node.statement();
    }
    Statement link = ownLink(origin, false);
    if (link != null) {
      return link;
    }
    return isOwn(node.statement()) && !node.isTop() && culprit == null ? node.statement() : culprit;
  }

  private @Nullable Statement ownLink(@Nullable Origin origin, boolean outermost) {
    Statement found = null;
    for (Origin link = origin; link != null && (outermost || found == null); link = link.outer()) {
      if (isOwn(link.statement()) && (!outermost || link.source() != null)) {
        found = link.statement();
      }
    }
    return found;
  }

  /** The findings by file, without those on a line that has a syntax error, which only echo it. */
  public Map<Path, List<Finding>> findings() {
    Map<Path, List<Finding>> result = new HashMap<>();
    for (ModuleFile file : module.files()) {
      SyntaxTree tree = file.source().tree();
      Set<Integer> brokenLines = new HashSet<>();
      boolean isCut = false;
      for (SyntaxError error : tree.errors()) {
        brokenLines.add(tree.lines().line(error.range().start()));
        isCut |= error.kind() == SyntaxError.Kind.TOO_DEEP;
      }
      List<Finding> kept = new ArrayList<>();
      for (Finding finding : byFile.getOrDefault(file.path(), Map.of()).values()) {
        if (finding.code() == Code.UNKNOWN_PREFIX && hasFaultyImport(file)) {
          continue;
        }
        boolean isEcho =
            !brokenLines.isEmpty()
                && (isCut || brokenLines.contains(tree.lines().line(finding.range().start())));
        if (!isEcho
            || finding.code() == Code.SYNTAX
            || finding.code() == Code.LIMIT_EXCEEDED
            || finding.code() == Code.FILE_ENCODING) {
          kept.add(finding);
        }
      }
      result.put(file.path(), kept);
    }
    return result;
  }

  /** Whether an import, which is reported, fails to declare its prefix. */
  private static boolean hasFaultyImport(ModuleFile file) {
    for (Statement statement : file.header().children()) {
      boolean hasPrefix = statement.first(Keyword.PREFIX) != null;
      if (statement.is(Keyword.IMPORT) ? !hasPrefix : statement.is(Keyword.UNKNOWN) && hasPrefix) {
        return true;
      }
    }
    return false;
  }
}
