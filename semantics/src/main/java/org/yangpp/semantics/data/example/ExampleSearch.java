package org.yangpp.semantics.data.example;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.BoundData;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.write.DataFormat;
import org.yangpp.semantics.data.write.SourceDocument;
import org.yangpp.semantics.data.write.TextLayout;
import org.yangpp.semantics.data.write.TreeWriter;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.settings.DataType;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.xpath.InstanceIdentifier;

/**
 * Builds an example, reads its text back and checks that. It starts anew when it turns out to need
 * another module, or when the check objects to a node, which then stays out.
 */
final class ExampleSearch {
  private static final int MAX_ROUNDS = 12;

  private final Snapshot snapshot;
  private final ExampleRequest request;
  private final BooleanSupplier isCancelled;
  private final Path place;
  private final ExampleModules modules;
  private final Map<String, String> refusals = new HashMap<>();
  private final Map<String, DataSchema> mounts = new HashMap<>();

  ExampleSearch(Snapshot snapshot, ExampleRequest request, BooleanSupplier isCancelled) {
    this.snapshot = snapshot;
    this.request = request;
    this.isCancelled = isCancelled;
    // Beside the first module, so that its settings and its search for modules apply.
    place = request.modules().get(0).main().path();
    modules = new ExampleModules(snapshot, place, request.modules(), isCancelled);
  }

  private DataFile fileOf(DataFormat format, String text) {
    return DataFile.of(
        snapshot, place.resolveSibling("example." + format.name().toLowerCase(Locale.ROOT)), text);
  }

  private BoundData bind(DataFile file) {
    return file.bindTo(modules.all(), DataType.CONFIG, isCancelled);
  }

  Example run() throws Example.NotFound {
    DataFile empty = fileOf(DataFormat.JSON, "{}");
    String obstacle = "it needs ever more modules";
    for (int round = 0; round < MAX_ROUNDS; round++) {
      DataSchema schema = bind(empty).root().spec().schema();
      List<NodeSpec> way = wayIn(schema);
      ExampleValues values = new ExampleValues();
      WantedNodes wanted = new WantedNodes(schema, request, way, refusals);
      Solver solver =
          new Solver(
              schema,
              label -> mounts.computeIfAbsent(label, empty::mountedSchema),
              values,
              wanted,
              isCancelled);
      ExampleBuilder builder = new ExampleBuilder(solver);
      boolean isValid = solver.start() && builder.addWay(way, request.at());
      if (isValid) {
        builder.addWanted();
      }
      DataNode root = solver.tree.root();
      if (modules.addDefiners(values.barrenBases()) || (isValid && modules.addNamedIn(root))) {
        continue;
      }
      if (!isValid) {
        throw new Example.NotFound(solver.reason());
      }
      String text = textOf(root, way);
      boolean isEmpty = childrenOf(root, way).isEmpty();
      String objection = isEmpty ? null : refuseFaulty(text);
      if (objection == null) {
        ExampleCoverage coverage = new ExampleCoverage(root, wanted, builder.reasons());
        List<String> notes = new ArrayList<>(modules.notes());
        if (isEmpty && coverage.leftOut().isEmpty()) {
          String verb = request.isMinimal() ? "require" : "have";
          notes.add("the example is empty, since these modules " + verb + " no configuration");
        }
        return new Example(text, modules.all(), coverage.shownCount(), coverage.leftOut(), notes);
      }
      obstacle = objection;
    }
    throw new Example.NotFound(obstacle);
  }

  private List<NodeSpec> wayIn(DataSchema schema) throws Example.NotFound {
    List<NodeSpec> way = new ArrayList<>();
    NodeSpec at = schema.root();
    for (InstanceIdentifier.Stop stop : request.at()) {
      SchemaNode node = stop.node();
      at = at.child(node.module().name(), node.name());
      if (at == null || !at.isConfig() || at.isMessage()) {
        throw new Example.NotFound(node + " is no configuration node of these modules");
      }
      for (Map.Entry<SchemaNode, String> key : stop.keys().entrySet()) {
        NodeSpec leaf =
            at.kind().hasValue() ? at : at.child(key.getKey().module().name(), key.getKey().name());
        LeafValue value = ExampleValues.read(requireNonNull(leaf), key.getValue());
        if (!value.isValid()) {
          throw new Example.NotFound(
              "for "
                  + leaf
                  + ", "
                  + DataReport.quote(key.getValue())
                  + " "
                  + value.value().problem());
        }
      }
      way.add(at);
    }
    return way;
  }

  private String textOf(DataNode root, List<NodeSpec> way) {
    return TreeWriter.of(
            request.format(),
            TextLayout.PLAIN,
            node -> childrenOf(node, way),
            SourceDocument.unconverted(""))
        .document(List.of(), root);
  }

  /** The written children in the schema's order, without containers that say nothing. */
  private static List<DataNode> childrenOf(DataNode node, List<NodeSpec> way) {
    Map<NodeSpec, Integer> order = new HashMap<>();
    node.spec().children().forEach(spec -> order.put(spec, order.size()));
    return node.children().stream()
        .filter(child -> isWorthWriting(child, way))
        .sorted(Comparator.comparingInt(child -> order.getOrDefault(child.spec(), order.size())))
        .toList();
  }

  private static boolean isWorthWriting(DataNode node, List<NodeSpec> way) {
    NodeSpec spec = node.spec();
    return !node.isImplicit()
        && (!spec.isPlainContainer()
            || spec.branch().choice() != null
            || spec.isAdmitted()
            || spec.mountPoint() != null
            || way.contains(spec)
            || node.children().stream().anyMatch(child -> isWorthWriting(child, way)));
  }

  /** Checks the text. Gives the first error, if there is one, and keeps out the faulty nodes. */
  private @Nullable String refuseFaulty(String text) throws Example.NotFound {
    BoundData data = bind(fileOf(request.format(), text));
    List<Finding> errors = data.findings(other -> true).stream().filter(Finding::isError).toList();
    int known = refusals.size();
    for (Finding error : errors) {
      NodeSpec spec = data.nodeAt(error.range().start()).spec();
      if (!spec.isRoot()) {
        refusals.putIfAbsent(WantedNodes.keyOf(spec), "the check says: " + error.message());
      }
    }
    if (!errors.isEmpty() && refusals.size() == known) {
      throw new Example.NotFound(errors.get(0).message());
    }
    return errors.isEmpty() ? null : errors.get(0).message();
  }
}
