package org.yangpp.semantics.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.DataError;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.check.FindingFilter;
import org.yangpp.semantics.data.check.ConstraintCheck;
import org.yangpp.semantics.data.check.Defaults;
import org.yangpp.semantics.data.check.StructureCheck;
import org.yangpp.semantics.data.expansion.ExpandedText;
import org.yangpp.semantics.data.expansion.Expansion;
import org.yangpp.semantics.data.read.DataSyntax;
import org.yangpp.semantics.data.read.NameCollector;
import org.yangpp.semantics.data.read.Reading;
import org.yangpp.semantics.data.tree.DataName;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.WorkBudget;
import org.yangpp.semantics.data.write.DataFormat;
import org.yangpp.semantics.data.xpath.Evaluator;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.settings.DataType;
import org.yangpp.semantics.workspace.ModuleFindings;

/** A data file as a tree of its schema, with its templates expanded and its constraints judged. */
public final class BoundData {
  private final DataFile file;
  private final DataType type;
  private final Map<YangModule, TextRange> modules;
  private final BooleanSupplier isCancelled;
  private final int operationChoice;
  private final DataReport report;
  private final WorkBudget budget;
  private final DataNode root;
  private final Reading reading;
  private final StructureCheck structure;
  private final Expansion expansion;
  private final Evaluator evaluator;
  private final @Nullable DataNode complete;
  private @Nullable String passedLimit;
  private @Nullable List<Finding> faults;

  BoundData(
      DataFile file,
      DataType type,
      Map<YangModule, TextRange> modules,
      boolean isServerSet,
      int operationChoice,
      BooleanSupplier isCancelled) {
    this.file = file;
    this.type = type;
    this.modules = modules;
    this.isCancelled = isCancelled;
    this.operationChoice = operationChoice;
    DataSyntax syntax = file.syntax();
    report = new DataReport(file.path(), syntax.top());
    budget = new WorkBudget(isCancelled);
    boolean replies = type == DataType.REPLY;
    Schema schema = modules.isEmpty() ? null : new Schema(List.copyOf(modules.keySet()));
    String closedAs = isServerSet ? "the server's modules" : null;
    root =
        new DataNode(new DataSchema(schema, closedAs, replies, file.finder()).root(), null, null);
    MountedSchemas mounts =
        new MountedSchemas(file.snapshot(), file.path(), file.finder(), report, replies);
    reading = new Reading(report, budget, type, file.settings(), mounts, operationChoice);
    syntax.read(reading, root);
    mounts.modules().forEach(modules::putIfAbsent);
    structure = new StructureCheck(report, budget, type, file.isRetrieval());
    structure.run(root);
    evaluator = new Evaluator(budget, true, structure.message());
    Defaults defaults = new Defaults(budget, type != DataType.CONFIG);
    expansion = new Expansion(report, budget, defaults);
    complete = type == DataType.CONFIG || type == DataType.DATA ? root : structure.message();
    try {
      if (complete != null) {
        defaults.addTo(complete);
        expansion.run(complete);
      }
    } catch (WorkBudget.Exhausted exhausted) {
      passedLimit = exhausted.getMessage();
    }
  }

  public DataFile file() {
    return file;
  }

  public DataType type() {
    return type;
  }

  public DataNode root() {
    return root;
  }

  /** The innermost node that is written around an offset, its name included; else the root. */
  public DataNode nodeAt(int offset) {
    return innermost(root, offset);
  }

  private static DataNode innermost(DataNode node, int offset) {
    for (DataNode child : node.children()) {
      NodeSource written = child.written();
      boolean isOnTheWay = written == null && !child.isImplicit() && child.inheritance() == null;
      if (isOnTheWay || (written != null && written.isAround(offset))) {
        return innermost(child, offset);
      }
    }
    DataNode mounted = node.mounted();
    DataNode inside = mounted == null ? null : innermost(mounted, offset);
    return inside == null || inside == mounted ? node : inside;
  }

  /** The names from its models that the document writes. It is read again for this. */
  public List<DataName> names() {
    DataReport unheard = new DataReport(file.path(), file.syntax().top());
    MountedSchemas mounts =
        new MountedSchemas(
            file.snapshot(), file.path(), file.finder(), unheard, type == DataType.REPLY);
    Reading again =
        new Reading(
            unheard, new WorkBudget(isCancelled), type, file.settings(), mounts, operationChoice);
    NameCollector collector = new NameCollector();
    again.collect(collector);
    file.syntax().read(again, new DataNode(root.spec(), null, null));
    return collector.names();
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  public Expansion expansion() {
    return expansion;
  }

  List<DataNode> mountInstances() {
    return reading.mountInstances();
  }

  int operationCount() {
    return reading.operationCount();
  }

  boolean hasState() {
    return structure.hasState();
  }

  int faultCount() {
    return faults().size();
  }

  /** Whether its tree has the defaults that are in use, which a part of a datastore cannot tell. */
  public boolean hasDefaults() {
    return complete != null && passedLimit == null;
  }

  public ExpandedText writer() {
    return new ExpandedText(DataFormat.of(file.syntax()), file.text(), evaluator);
  }

  /** The document with its templates expanded; null if it is malformed or past a limit. */
  public @Nullable String expandedText() {
    try {
      return file.syntax().error() != null || passedLimit != null
          ? null
          : writer().document(expansion.instances());
    } catch (WorkBudget.Exhausted exhausted) {
      passedLimit = exhausted.getMessage();
      return null;
    }
  }

  private List<Finding> faults() {
    if (faults == null) {
      try {
        if (complete != null && passedLimit == null) {
          new ConstraintCheck(report, evaluator, budget, type != DataType.CONFIG).run(complete);
        }
      } catch (WorkBudget.Exhausted exhausted) {
        passedLimit = exhausted.getMessage();
      }
      faults = report.findings();
    }
    return faults;
  }

  /**
   * Its findings, in order, with the settings applied.
   *
   * @param isReported the files whose findings the user sees too; an error in any other module of
   *     its schema shows where the document names that module
   */
  public List<Finding> findings(Predicate<Path> isReported) {
    List<Finding> all = new ArrayList<>();
    Path path = file.path();
    if (!file.encoding().isUtf8()) {
      String message =
          "this file is in " + file.encoding().displayName() + ", and YANG data is UTF-8";
      all.add(
          Finding.of(Code.FILE_ENCODING, path, TextRange.FILE_START, message)
              .withHint("save it as UTF-8"));
    }
    DataError error = file.syntax().error();
    if (error != null) {
      all.add(
          Finding.of(
              error.overLimit() ? Code.LIMIT_EXCEEDED : Code.SYNTAX,
              path,
              error.range(),
              error.message()));
    } else {
      all.addAll(faults());
      if (passedLimit != null) {
        all.add(Finding.of(Code.LIMIT_EXCEEDED, path, file.syntax().top(), passedLimit));
      }
      all.addAll(
          new ModuleFindings(file.snapshot(), isReported, isCancelled)
              .brokenModules(path, modules));
    }
    return new FindingFilter(file.settings()).apply(all);
  }
}
