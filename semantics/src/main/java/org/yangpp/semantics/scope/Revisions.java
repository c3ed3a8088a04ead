package org.yangpp.semantics.scope;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/**
 * Chooses the revision of each module whose nodes a tree has. A server has the nodes of only one,
 * whichever the imports name (RFC 7950, 5.6.5).
 */
public final class Revisions {
  private Revisions() {}

  /** The given modules, then one revision of each other module that they import, by name. */
  public static Map<String, YangModule> choose(List<YangModule> given) {
    Map<String, YangModule> chosen = new LinkedHashMap<>();
    for (YangModule module : given) {
      chosen.putIfAbsent(module.name(), module);
    }
    for (YangModule module : given) {
      for (YangModule imported : module.closure()) {
        YangModule known = chosen.putIfAbsent(imported.name(), imported);
        if (known != null
            && imported.revision().compareTo(known.revision()) > 0
            && !given.contains(known)
            && (!isImportedUndated(known, given) || isImportedUndated(imported, given))
            && !isNeeded(known, imported, given)) {
          chosen.put(imported.name(), imported);
        }
      }
    }
    return chosen;
  }

  /** An import without a date gets the copy that its user has chosen, by putting it nearest. */
  private static boolean isImportedUndated(YangModule imported, List<YangModule> given) {
    return given.stream()
        .flatMap(module -> module.files().stream())
        .flatMap(file -> file.imports().stream())
        .anyMatch(
            link ->
                link.module() == imported && link.statement().first(Keyword.REVISION_DATE) == null);
  }

  /** Whether a path, through its own import of {@code older}, names a node that the newer lacks. */
  private static boolean isNeeded(YangModule older, YangModule newer, List<YangModule> given) {
    Set<String> dropped = nodeNames(older);
    dropped.removeAll(nodeNames(newer));
    for (YangModule module : dropped.isEmpty() ? List.<YangModule>of() : given) {
      for (ModuleFile file : module.files()) {
        List<Statement> paths = new ArrayList<>();
        file.header()
            .forEach(
                statement -> {
                  if (statement.is(Keyword.AUGMENT)
                      || statement.is(Keyword.DEVIATION)
                      || statement.is(Keyword.PATH)) {
                    paths.add(statement);
                  }
                });
        if (paths.stream()
            .flatMap(path -> stepsOf(path).stream())
            .anyMatch(
                step -> file.moduleOf(step.prefix()) == older && dropped.contains(step.local()))) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Name> stepsOf(Statement path) {
    if (!path.is(Keyword.PATH)) {
      return ParsedArguments.nodeId(path).steps();
    }
    return ParsedArguments.xpath(path).expr() instanceof Expr.Location location
        ? location.steps().stream().map(Expr.Step::name).filter(Objects::nonNull).toList()
        : List.of();
  }

  private static Set<String> nodeNames(YangModule module) {
    Set<String> names = new HashSet<>();
    for (ModuleFile file : module.files()) {
      file.header()
          .forEach(
              statement -> {
                if (statement.keyword().argument() == ArgumentKind.NODE_NAME) {
                  names.add(statement.value());
                }
              });
    }
    return names;
  }
}
