package org.yangpp.semantics.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.DecodedText;
import org.yangpp.parser.text.Encoding;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.read.DataSyntax;
import org.yangpp.semantics.data.read.JsonData;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.DataType;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.workspace.ServerSet;
import org.yangpp.semantics.workspace.Snapshot;

/**
 * An XML or JSON file of a snapshot, parsed and ready to be taken as instance data. It and all that
 * it gives are for one thread.
 */
public final class DataFile {
  private static final int MOST_OPERATIONS_TRIED = 50;

  private final Snapshot snapshot;
  private final Path path;
  private final DecodedText decoded;
  private final DataSyntax syntax;
  private final ModuleFinder finder;

  private DataFile(Snapshot snapshot, Path path, DecodedText decoded) {
    this(snapshot, path, decoded, DataSyntax.parse(path, decoded.text()));
  }

  private DataFile(Snapshot snapshot, Path path, DecodedText decoded, DataSyntax syntax) {
    this.snapshot = snapshot;
    this.path = path;
    this.decoded = decoded;
    this.syntax = syntax;
    finder = new ModuleFinder(snapshot, path);
  }

  public static DataFile read(Snapshot snapshot, Path path) throws IOException {
    return new DataFile(snapshot, path, snapshot.files().text(path));
  }

  /** A text as if a file had it. */
  public static DataFile of(Snapshot snapshot, Path path, String text) {
    return new DataFile(snapshot, path, new DecodedText(text, Encoding.UTF_8));
  }

  /** Whether the name ends in {@code .xml} or {@code .json}, in any case. */
  public static boolean hasDataName(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".xml") || name.endsWith(".json");
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public Path path() {
    return path;
  }

  public String text() {
    return decoded.text();
  }

  public Encoding encoding() {
    return decoded.encoding();
  }

  public DataSyntax syntax() {
    return syntax;
  }

  DataSchema.Finder finder() {
    return finder;
  }

  Settings settings() {
    return snapshot.settingsFor(path);
  }

  private @Nullable DataType configuredType() {
    DataType type = settings().dataTypeOf(path);
    return type != null ? type : settings().dataTypeOf(snapshot.files().spelling(path));
  }

  private boolean isLibrary() {
    Path library = settings().yangLibrary();
    return library != null && path.equals(snapshot.files().canonical(library));
  }

  /** Whether, as a reply, it holds a part of a datastore. The settings' YANG library counts. */
  boolean isRetrieval() {
    return syntax.isRetrieval() || isLibrary();
  }

  /** Whether the settings say that it is YANG data, or its top level names a module. */
  public boolean isYangData() {
    return configuredType() != null || syntax.namesModule(finder);
  }

  /**
   * Reads, expands and checks it.
   *
   * @param asked its type; if null, the one that the settings or its envelope give, else config
   */
  public BoundData bind(@Nullable DataType asked, BooleanSupplier isCancelled) {
    return bind(asked, List.of(), isCancelled);
  }

  /** The same with more modules in its schema than it names, unless the settings fix the set. */
  public BoundData bind(
      @Nullable DataType asked, List<YangModule> more, BooleanSupplier isCancelled) {
    DataType given = asked != null ? asked : configuredType();
    DataType implied = syntax.impliedType();
    // An <edit-config> is an operation, but what it holds is an edit.
    boolean followsEnvelope = given == null || (given == DataType.RPC && implied == DataType.EDIT);
    DataType type =
        followsEnvelope && implied != null ? implied : given != null ? given : DataType.CONFIG;
    BoundData first =
        bindAs(given == null && isLibrary() ? DataType.REPLY : type, more, isCancelled);
    // Only the schema tells RESTCONF's "m:input" from a container of that name.
    DataType wrapped = given == null && syntax instanceof JsonData json ? json.wrappedType() : null;
    if (wrapped != null && !first.root().unbound().isEmpty()) {
      return bindAs(wrapped, more, isCancelled);
    }
    // A reply with nothing but configuration is taken for all of it.
    return given == null && syntax.isRetrieval() && !first.hasState()
        ? bindAs(DataType.CONFIG, more, isCancelled)
        : first;
  }

  /** Binds it to these modules as one server's set, whatever it and the settings name. */
  public BoundData bindTo(Collection<YangModule> set, DataType type, BooleanSupplier isCancelled) {
    Map<YangModule, TextRange> modules = new LinkedHashMap<>();
    set.forEach(module -> modules.put(module, syntax.top()));
    return new BoundData(this, type, modules, true, 0, isCancelled);
  }

  /**
   * Binds nodes of it that have no schema in their place, such as the content of {@code anydata},
   * as top-level nodes of the modules that they name. Gives the root.
   */
  public DataNode bindApart(List<NodeSource> nodes, BooleanSupplier isCancelled) {
    DataSyntax part = DataSyntax.ofNodes(text(), nodes);
    return new DataFile(snapshot, path, decoded, part)
        .bindTo(part.modules(finder, List.of()).keySet(), DataType.EDIT, isCancelled)
        .root();
  }

  /** The schema that the settings put under the mount points of a label. */
  public DataSchema mountedSchema(String label) {
    DataReport unheard = new DataReport(path, syntax.top());
    return new MountedSchemas(snapshot, path, finder, unheard, false).configuredFor(label);
  }

  private BoundData bindAs(DataType type, List<YangModule> more, BooleanSupplier isCancelled) {
    ServerSet server = isLibrary() ? null : snapshot.serverSet(settings());
    Map<YangModule, TextRange> modules = new LinkedHashMap<>();
    if (server != null) {
      server.modules().forEach(module -> modules.put(module, syntax.top()));
    } else {
      modules.putAll(syntax.modules(finder, List.of()));
    }
    BoundData best =
        new BoundData(this, type, withMore(modules, server, more), server != null, 0, isCancelled);
    if (server == null && !best.mountInstances().isEmpty()) {
      // Only now is it known which of the names belong to mounted schemas.
      if (modules.keySet().retainAll(syntax.modules(finder, best.mountInstances()).keySet())) {
        best = new BoundData(this, type, withMore(modules, null, more), false, 0, isCancelled);
      }
    }
    for (int i = 1;
        i < Math.min(best.operationCount(), MOST_OPERATIONS_TRIED) && best.faultCount() > 0;
        i++) {
      BoundData other =
          new BoundData(
              this, type, withMore(modules, server, more), server != null, i, isCancelled);
      best = other.faultCount() < best.faultCount() ? other : best;
    }
    return best;
  }

  private Map<YangModule, TextRange> withMore(
      Map<YangModule, TextRange> modules, @Nullable ServerSet server, List<YangModule> more) {
    Map<YangModule, TextRange> all = new LinkedHashMap<>(modules);
    for (YangModule module : server == null ? more : List.<YangModule>of()) {
      all.putIfAbsent(module, syntax.top());
    }
    return all;
  }
}
