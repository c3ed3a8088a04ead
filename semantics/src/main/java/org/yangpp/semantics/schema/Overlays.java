package org.yangpp.semantics.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.KnownExtension;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Memo;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/**
 * Applies top-level augments and deviations to the tree of the module that their paths start in.
 */
public final class Overlays {
  private static final Memo<List<Statement>> OF_MODULE = new Memo<>();

  private final Expander expander;
  private final SchemaNode top;
  private final Map<Statement, SchemaNode> targets;

  Overlays(Expander expander, SchemaNode top, Map<Statement, SchemaNode> targets) {
    this.expander = expander;
    this.top = top;
    this.targets = targets;
  }

  /** A module's top-level {@code augment}, {@code sx:augment-structure} and {@code deviation}. */
  public static List<Statement> of(YangModule module) {
    List<Statement> known = OF_MODULE.get(module.main().root());
    if (known != null) {
      return known;
    }
    List<Statement> overlays = new ArrayList<>();
    for (ModuleFile file : module.files()) {
      for (Statement statement : file.header().children()) {
        if (isOverlay(statement)) {
          overlays.add(statement);
        }
      }
    }
    return OF_MODULE.keep(module.main().root(), List.copyOf(overlays));
  }

  /** Whether a module has a top-level {@code deviation}. */
  public static boolean deviates(YangModule module) {
    return Statement.first(of(module), Keyword.DEVIATION) != null;
  }

  public static boolean isOverlay(Statement statement) {
    return statement.isTopLevel()
        && (statement.is(Keyword.AUGMENT)
            || statement.is(Keyword.DEVIATION)
            || statement.knownExtension() == KnownExtension.AUGMENT_STRUCTURE);
  }

  static @Nullable YangModule firstModule(Statement overlay) {
    NodeId id = ParsedArguments.nodeId(overlay);
    return id.error() != null || !id.absolute()
        ? null
        : overlay.file().moduleOf(id.steps().get(0).prefix());
  }

  void apply(List<Statement> overlays) {
    List<Statement> waiting = new ArrayList<>();
    List<Statement> deviations = new ArrayList<>();
    for (Statement overlay : overlays) {
      (overlay.is(Keyword.DEVIATION) ? deviations : waiting).add(overlay);
    }
    // One augment may target what another adds, in any order.
    for (int before = -1; before != waiting.size(); ) {
      before = waiting.size();
      List<Statement> unresolved = new ArrayList<>();
      for (Statement augment : waiting) {
        SchemaNode target = walk(augment).target();
        if (target == null) {
          unresolved.add(augment);
        } else {
          targets.put(augment, target);
          expander.augment(siteOf(augment), target, augment);
        }
      }
      waiting = unresolved;
    }
    for (Statement augment : waiting) {
      walk(augment).targetOrReport(siteOf(augment));
    }
    // All targets are found first: a deviation may lie below a node that another one removes.
    Map<Statement, SchemaNode> deviated = new LinkedHashMap<>();
    for (Statement deviation : deviations) {
      SchemaNode target = walk(deviation).targetOrReport(siteOf(deviation));
      if (target != null) {
        deviated.put(deviation, target);
      }
    }
    targets.putAll(deviated);
    for (Fault fault : Deviations.apply(deviated)) {
      top.schema.report(fault, siteOf(fault.statement()));
    }
  }

  /** Whether a top-level deviation removes a node, or changes one in that module's namespace. */
  static boolean mayHide(Statement deviation, YangModule module) {
    for (Statement deviate : deviation.all(Keyword.DEVIATE)) {
      if (Deviations.removes(deviate)) {
        return true;
      }
    }
    return leadsThrough(deviation, module);
  }

  /** Whether a step of the path is in that module's namespace. */
  static boolean leadsThrough(Statement overlay, YangModule module) {
    for (Name step : ParsedArguments.nodeId(overlay).steps()) {
      YangModule named = overlay.file().moduleOf(step.prefix());
      if (named != null && named.name().equals(module.name())) {
        return true;
      }
    }
    return false;
  }

  private SchemaPath walk(Statement overlay) {
    return SchemaPath.absolute(top.schema, overlay, ParsedArguments.nodeId(overlay));
  }

  private Site siteOf(Statement overlay) {
    return new Site(top, overlay.module(), null, 0);
  }
}
