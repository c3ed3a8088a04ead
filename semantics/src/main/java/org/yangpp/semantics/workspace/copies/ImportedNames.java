package org.yangpp.semantics.workspace.copies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;

/** Collects what one file's statements need of its imports, which need not be linked yet. */
final class ImportedNames {
  private final Map<String, String> modulesByPrefix = new HashMap<>();
  private final List<ImportedName> found = new ArrayList<>();

  ImportedNames(ModuleFile file) {
    for (Statement link : file.header().all(Keyword.IMPORT)) {
      String prefix = link.valueOf(Keyword.PREFIX);
      if (prefix != null) {
        modulesByPrefix.putIfAbsent(prefix, link.value());
      }
    }
  }

  /** Those whose absence is an error, which leaves out the conditions. */
  static List<ImportedName> neededBy(ModuleFile file) {
    ImportedNames names = new ImportedNames(file);
    names.addNeeded(file.header());
    return names.found;
  }

  /** Those of one statement of the file. */
  List<ImportedName> in(Statement statement) {
    found.clear();
    add(statement);
    return List.copyOf(found);
  }

  private void addNeeded(Statement parent) {
    for (Statement child : parent.children()) {
      if (!child.is(Keyword.MUST) && !child.is(Keyword.WHEN)) {
        add(child);
        addNeeded(child);
      }
    }
  }

  private void add(Statement statement) {
    switch (statement.keyword()) {
      case IF_FEATURE -> {
        for (Name name : ParsedArguments.features(statement).names()) {
          addDefinition(statement, name, Keyword.FEATURE);
        }
      }
      case EXTENSION_USE ->
          addDefinition(statement, Name.of(statement.spelling()), Keyword.EXTENSION);
      case DEFAULT -> addDefinition(statement, Name.of(statement.value()), Keyword.IDENTITY);
      case AUGMENT, DEVIATION, REFINE -> addSchemaPath(statement);
      case PATH, MUST, WHEN -> addExpression(statement);
      default -> {
        Keyword kind = Definitions.kindNamedBy(statement.keyword());
        if (kind != null) {
          addDefinition(statement, Name.of(statement.value()), kind);
        }
      }
    }
  }

  private @Nullable String moduleOf(Name name) {
    String module = modulesByPrefix.get(name.prefix());
    return module != null && name.isValid() ? module : null;
  }

  private void addDefinition(Statement statement, Name name, Keyword kind) {
    String module = moduleOf(name);
    if (module != null) {
      found.add(new ImportedName(statement, name, module, kind, null, List.of()));
    }
  }

  private void addSchemaPath(Statement statement) {
    List<Name> steps = ParsedArguments.nodeId(statement).steps();
    if (!statement.parent().is(Keyword.USES)) {
      addSteps(statement, steps, statement.isTopLevel());
      return;
    }
    Name grouping = Name.of(statement.parent().value());
    String module = moduleOf(grouping);
    List<ImportedName.Step> way = new ArrayList<>();
    for (int i = 0; i < steps.size() && module != null; i++) {
      way.add(new ImportedName.Step(null, steps.get(i).local()));
      found.add(
          new ImportedName(
              statement, steps.get(i), module, null, grouping.local(), List.copyOf(way)));
    }
  }

  private void addExpression(Statement statement) {
    for (Expr expr : ParsedArguments.xpath(statement).expr().flatten()) {
      if (expr instanceof Expr.Location path) {
        List<Name> steps = new ArrayList<>();
        boolean isAbsolute = path.from() instanceof Expr.Root;
        for (Expr.Step step : path.steps()) {
          isAbsolute &= step.test() == Expr.Test.NAME && step.axis() == Expr.Axis.CHILD;
          if (step.test() == Expr.Test.NAME && step.name() != null) {
            steps.add(step.name());
          }
        }
        addSteps(statement, steps, isAbsolute);
      } else if (expr instanceof Expr.Literal text && text.end() - text.start() > 2) {
        addDefinition(
            statement,
            Name.of(statement.value(), text.start() + 1, text.end() - 1),
            Keyword.IDENTITY);
      }
    }
  }

  private void addSteps(Statement statement, List<Name> steps, boolean isAbsolute) {
    List<ImportedName.Step> way = new ArrayList<>();
    boolean isKnown = isAbsolute;
    for (Name step : steps) {
      String module = moduleOf(step);
      isKnown &= module != null;
      if (module != null) {
        way.add(new ImportedName.Step(module, step.local()));
        found.add(
            new ImportedName(
                statement, step, module, null, null, isKnown ? List.copyOf(way) : List.of()));
      }
    }
  }
}
