package org.yangpp.semantics.rules.modules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.NodePlacement;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;

/**
 * A YANG 1.0 submodule includes the submodules whose nodes and extensions it names (RFC 6020, 5.1).
 */
public final class SubmoduleScopeRule extends Rule {
  private final Set<List<ModuleFile>> reported = new HashSet<>();
  private @Nullable Schema schema;

  public SubmoduleScopeRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword == Keyword.EXTENSION_USE;
  }

  @Override
  protected void statement(Statement use) {
    Statement extension =
        isOldSubmodule(use.file())
            ? Definitions.find(use, Keyword.EXTENSION, Name.of(use.spelling()))
            : null;
    if (extension != null) {
      check(use, use.keywordRange(), extension.toString(), extension);
    }
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind == NodeKind.MODULE || kind.hasValue();
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    schema = node.schema();
    YangType declared = isOldSubmodule(node.statement().file()) ? node.type() : null;
    Statement given = declared == null ? null : node.statement().first(Keyword.DEFAULT);
    if (declared != null && given != null && declared.builtin() == BuiltinType.IDENTITYREF) {
      Statement identity = Definitions.find(given, Keyword.IDENTITY, Name.of(given.value()));
      if (identity != null) {
        check(given, given.valueRange(), identity.toString(), identity);
      }
    }
    // A path in a grouping or typedef names nodes only where that is used.
    if (declared == null
        || !declared.hasLeafref()
        || node.statement().ancestor(Keyword.GROUPING) != null) {
      return;
    }
    for (YangType type : declared.alternatives()) {
      Statement path = type.path();
      SchemaNode target =
          path != null && NodePlacement.encloses(node.statement(), path)
              ? Leafrefs.target(node, type)
              : null;
      if (path != null && target != null) {
        checkWay(path, target);
      }
    }
  }

  @Override
  protected void module(YangModule module) {
    for (Statement overlay : Overlays.of(module)) {
      SchemaNode target =
          schema != null && isOldSubmodule(overlay.file()) ? schema.target(overlay) : null;
      if (target != null) {
        checkWay(overlay, target);
      }
    }
  }

  private static boolean isOldSubmodule(ModuleFile file) {
    return !file.isYang11() && file.isSubmodule();
  }

  private void checkWay(Statement path, SchemaNode target) {
    for (SchemaNode node : Nodes.way(target.top(), target)) {
      check(path, path.valueRange(), node.toString(), NodePlacement.outermost(node));
    }
  }

  /** One {@code include} mends all names, and none can be added that would close a cycle. */
  private void check(Statement place, TextRange range, String named, Statement definition) {
    ModuleFile home = definition.file();
    if (!Definitions.isInScope(definition, place.file())
        && home.isSubmodule()
        && !home.withIncluded().contains(place.file())
        && reported.add(List.of(place.file(), home))) {
      report.add(
          Fault.inText(
                  Code.SUBMODULE_SCOPE,
                  place,
                  range,
                  named
                      + " is in '"
                      + home.name()
                      + "', which this YANG 1.0 submodule does not include")
              .hint("add 'include " + home.name() + ";'")
              .see(definition, "defined here"));
    }
  }
}
