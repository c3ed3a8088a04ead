package org.yangpp.server.features.fixes;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.edit.Imports;
import org.yangpp.semantics.edit.Rewording;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.ModuleCatalog;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.server.features.refactor.ActionContext;

/** Imports the module that an unknown prefix or name comes from. */
final class AddImport {
  private static final int MOST_OFFERED = 8;
  private static final Pattern NAME = Pattern.compile("(?:([\\w.-]++):(?!:))?([\\w.-]*+)(::)?");
  private static final List<Keyword> NODES =
      List.of(
          Keyword.CONTAINER,
          Keyword.LIST,
          Keyword.LEAF,
          Keyword.LEAF_LIST,
          Keyword.CHOICE,
          Keyword.RPC,
          Keyword.NOTIFICATION);

  private final ActionContext context;
  private final ModuleFile file;
  private final Finding finding;
  private final Statement statement;
  private final String prefix;
  private final String name;

  /** The keyword of what the name stands for; null for a node. */
  private final @Nullable Keyword kind;

  AddImport(ActionContext context, Finding finding) {
    this.context = context;
    file = context.file;
    this.finding = finding;
    statement = context.statementOf(finding);
    String text = file.text();
    int start = finding.range().start();
    Matcher written = NAME.matcher(text).region(start, text.length());
    boolean found = written.lookingAt();
    prefix = found && written.group(1) != null ? written.group(1) : "";
    name = found ? written.group(2) : "";
    if (start == statement.start()) {
      kind = Keyword.EXTENSION;
    } else if (statement.is(Keyword.CLASSREF) || (found && written.group(3) != null)) {
      kind = Keyword.CLASS;
    } else if (statement.is(Keyword.DEFAULT) || isInLiteral(start)) {
      kind = Keyword.IDENTITY;
    } else {
      kind = Definitions.kindNamedBy(statement.keyword());
    }
  }

  private boolean isInLiteral(int offset) {
    int index = statement.argument().indexAt(offset);
    return index > 0 && "'\"".indexOf(statement.value().charAt(index - 1)) >= 0;
  }

  /** Adds the imports after the guess, which goes if it is a prefix that would not help. */
  void addTo(List<Fix> guesses) {
    if (file.header().isRoot()) {
      return;
    }
    boolean isPrefix = finding.code() == Code.UNKNOWN_PREFIX;
    List<Fix> imports = isPrefix ? forPrefix() : forName();
    String guess = finding.replacement();
    YangModule guessed = guess != null && isPrefix ? file.moduleOf(guess) : null;
    if (guessed != null && kind != null && !imports.isEmpty() && !defines(guessed)) {
      guesses.clear();
    }
    guesses.addAll(imports);
  }

  private List<Fix> forPrefix() {
    ModuleCatalog catalog = context.catalog();
    Predicate<String> hasPrefix =
        module -> catalog.prefix(module).equals(prefix) || module.equals(prefix);
    List<YangModule> modules =
        kind == null ? holdersOfPath(hasPrefix) : importable(hasPrefix.and(this::lists), true);
    modules = modules.isEmpty() && kind != null ? importable(this::lists, true) : modules;
    modules = modules.isEmpty() ? importable(hasPrefix, false) : modules;
    List<Fix> fixes = new ArrayList<>();
    for (YangModule module : Name.isIdentifier(prefix) ? modules : List.<YangModule>of()) {
      String known = file.prefixOf(module.name());
      if (known == null) {
        Imports imports = new Imports(file);
        String title =
            "Import '" + module + "' with prefix '" + imports.add(module.name(), prefix, "") + "'";
        fixes.add(Fix.of(title, file, imports.insertions()));
      } else if (!known.equals(finding.replacement())) {
        String title = Rewording.title(known) + ", the prefix of '" + module + "' here";
        fixes.add(0, Fix.of(title, file, List.of(new Edit(finding.range(), known))));
      }
    }
    return fixes;
  }

  /**
   * The modules in which the file's first absolute path with this prefix leads furthest. A
   * top-level node may come from a grouping, so those that declare the prefix are tried in any
   * case.
   */
  private List<YangModule> holdersOfPath(Predicate<String> hasPrefix) {
    String lead = "/" + prefix + ":";
    Matcher path =
        Pattern.compile("(?<=[\\s\"'(=])(?:" + Pattern.quote(lead) + "[\\w.-]++)++")
            .matcher(file.text());
    List<String> steps =
        path.find()
            ? Splitter.on(lead).omitEmptyStrings().splitToList(path.group())
            : List.of(name);
    Predicate<String> hasRoot =
        module ->
            NODES.stream()
                .anyMatch(keyword -> context.catalog().defines(module, keyword, steps.get(0)));
    List<YangModule> modules = new ArrayList<>(importable(hasPrefix, false));
    if (modules.stream().noneMatch(module -> depth(module, steps) == steps.size())) {
      modules.addAll(importable(hasRoot.and(hasPrefix.negate()), false));
    }
    int deepest = modules.stream().mapToInt(module -> depth(module, steps)).max().orElse(0);
    modules.removeIf(module -> depth(module, steps) < deepest);
    return modules;
  }

  private static int depth(YangModule module, List<String> steps) {
    SchemaNode at = Schema.of(module).top(module);
    for (int depth = 0; depth < steps.size(); depth++) {
      SchemaNode child = at.child(module.name(), steps.get(depth));
      at = child != null ? child : at.dataChild(module.name(), steps.get(depth));
      if (at == null) {
        return depth;
      }
    }
    return steps.size();
  }

  private List<Fix> forName() {
    List<Fix> fixes = new ArrayList<>();
    for (YangModule module :
        importable(module -> lists(module) && file.prefixOf(module) == null, true)) {
      Imports imports = new Imports(file);
      String written = imports.name(module.name(), module.main().prefix(), name);
      List<Edit> edits = imports.with(List.of(Rewording.word(statement, finding.range(), written)));
      fixes.add(Fix.of("Import '" + module + "' and write '" + written + "'", file, edits));
    }
    return fixes;
  }

  /**
   * Links only the few modules that pass the test, to see the revision that an import would get.
   */
  private List<YangModule> importable(Predicate<String> test, boolean mustDefine) {
    List<YangModule> modules = new ArrayList<>();
    for (String candidate : context.catalog().modules().stream().filter(test).sorted().toList()) {
      if (modules.size() < MOST_OFFERED
          && !context.catalog().leadsTo(candidate, file.module().name())) {
        YangModule module = context.snapshot.lookup(file.path()).module(candidate, null);
        if (module != null && (!mustDefine || defines(module))) {
          modules.add(module);
        }
      }
    }
    return modules;
  }

  private boolean lists(String module) {
    return kind != null && context.catalog().defines(module, kind, name);
  }

  private boolean defines(YangModule module) {
    return kind != null && module.definitions(kind).containsKey(name);
  }
}
