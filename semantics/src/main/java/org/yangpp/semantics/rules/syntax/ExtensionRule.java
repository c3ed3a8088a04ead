package org.yangpp.semantics.rules.syntax;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.KnownExtension;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;

/** An extension is used as its definition says, and a standard one as its RFC says. */
public final class ExtensionRule extends Rule {
  private final Map<String, Statement> annotations = new HashMap<>();

  public ExtensionRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword == Keyword.EXTENSION_USE;
  }

  @Override
  protected void statement(Statement use) {
    Name name = Name.of(use.spelling());
    String prefix = requireNonNull(name.prefix());
    YangModule definer = use.file().moduleOf(prefix);
    Statement definition =
        definer == null ? null : definer.definitions(Keyword.EXTENSION).get(name.local());
    if (!name.isValid()) {
      report.add(
          Fault.atKeyword(
              Code.UNKNOWN_STATEMENT, use, "'" + name + "' is no keyword and no prefix:extension"));
    } else if (!use.file().declares(prefix)) {
      report.add(
          Definitions.unknownPrefix(
              use, prefix, new TextRange(use.start(), use.start() + prefix.length())));
    } else if (definition != null) {
      checkArgument(use, definition);
    } else if (definer != null && definer.isComplete()) {
      report.add(
          Fault.atKeyword(
                  Code.UNKNOWN_EXTENSION,
                  use,
                  "module '" + definer + "' has no extension '" + name.local() + "'")
              .guess(guess(use, definer, name)));
    }
  }

  private static @Nullable String guess(Statement use, YangModule definer, Name name) {
    String near = Spelling.closest(name.local(), definer.definitions(Keyword.EXTENSION).keySet());
    return near != null
        ? name.prefix() + ":" + near
        : Definitions.guess(use, Keyword.EXTENSION, name, List.of());
  }

  private void checkArgument(Statement use, Statement definition) {
    Statement argument = definition.first(Keyword.ARGUMENT);
    if (argument != null && !use.hasArgument()) {
      report.add(
          Fault.atKeyword(
                  Code.INVALID_EXTENSION,
                  use,
                  definition + " needs an argument, its '" + argument.value() + "'")
              .see(definition, "defined here"));
    } else if (argument == null && use.hasArgument()) {
      report.add(
          Fault.at(Code.INVALID_EXTENSION, use, definition + " takes no argument")
              .hint("remove it")
              .see(definition, "defined here"));
    } else if (use.knownExtension() != null) {
      report.add(knownFault(use, requireNonNull(use.knownExtension())));
    }
  }

  private @Nullable Fault knownFault(Statement use, KnownExtension known) {
    if (known == KnownExtension.MOUNT_POINT) {
      return mountPointFault(use);
    }
    if (!use.isTopLevel()) {
      // RFC 8040 says to ignore yang-data anywhere else.
      return known == KnownExtension.YANG_DATA
          ? null
          : Fault.atKeyword(
              Code.INVALID_EXTENSION,
              use,
              "'" + use.spelling() + "' is allowed only at the top of a module");
    }
    if (known == KnownExtension.AUGMENT_STRUCTURE) {
      return ArgumentRule.nodeIdFault(use, ParsedArguments.nodeId(use), true);
    }
    if (!Name.isIdentifier(use.value())) {
      return Fault.at(
          Code.INVALID_EXTENSION,
          use,
          "the argument of '" + use.spelling() + "' must be an identifier");
    }
    Statement first =
        known == KnownExtension.ANNOTATION ? annotations.putIfAbsent(use.value(), use) : null;
    return first == null
        ? null
        : Fault.at(Code.DUPLICATE_DEFINITION, use, use + " is already defined")
            .hint("remove or rename one")
            .see(first, "the first one");
  }

  private static @Nullable Fault mountPointFault(Statement use) {
    Statement parent = use.parent();
    if (!use.file().isYang11()) {
      return Fault.atKeyword(Code.WRONG_YANG_VERSION, use, "a mount point needs YANG 1.1")
          .hint(GrammarRule.ADD_VERSION);
    }
    boolean changesANode =
        parent.is(Keyword.AUGMENT) || parent.is(Keyword.REFINE) || parent.is(Keyword.DEVIATE);
    if (!parent.is(Keyword.CONTAINER)
        && !parent.is(Keyword.LIST)
        && !parent.is(Keyword.CLASS)
        && !changesANode) {
      // Drafts of RFC 8528 had it in anydata, and published modules still do.
      return Fault.atKeyword(
          parent.is(Keyword.ANYDATA) ? Code.MOUNT_POINT_IN_ANYDATA : Code.INVALID_EXTENSION,
          use,
          "a mount point is allowed only in a container or a list");
    }
    for (Statement sibling : parent.all(Keyword.EXTENSION_USE)) {
      if (sibling.start() < use.start() && sibling.knownExtension() == KnownExtension.MOUNT_POINT) {
        return Fault.atKeyword(Code.INVALID_EXTENSION, use, parent + " already has a mount point")
            .see(sibling, "the first one");
      }
    }
    return Name.isIdentifier(use.value())
        ? null
        : Fault.at(Code.INVALID_EXTENSION, use, "a mount point's label must be an identifier");
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind == NodeKind.YANG_DATA;
  }

  @Override
  protected void node(SchemaNode data, boolean isNew) {
    if (!data.isIncomplete() && !isOneContainer(data)) {
      report.add(
          Fault.at(
                  Code.INVALID_EXTENSION,
                  data.statement(),
                  data + " must hold exactly one container")
              .hint("wrap its nodes in one"));
    }
  }

  private static boolean isOneContainer(SchemaNode holder) {
    if (holder.children().size() != 1) {
      return false;
    }
    SchemaNode only = holder.children().get(0);
    return only.is(NodeKind.CONTAINER)
        || (only.is(NodeKind.CHOICE)
            && only.children().stream().allMatch(ExtensionRule::isOneContainer));
  }
}
