package org.yangpp.semantics.rules.settings;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.ArgumentError;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.ClassMap;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.settings.ClassMapping;
import org.yangpp.semantics.workspace.ModuleLookup;
import org.yangpp.semantics.workspace.ServerSet;
import org.yangpp.semantics.xpath.ClassPaths;
import org.yangpp.semantics.xpath.PathSource;

/** Checks the entries of a class map against the modules that they name. */
final class ClassMapCheck {
  private final ModuleLookup lookup;

  ClassMapCheck(ModuleLookup lookup) {
    this.lookup = lookup;
  }

  /** What is wrong with an entry, if anything. */
  @Nullable Finding check(ClassMapping entry) {
    Statement specified = find(entry.specifiedModule(), entry.specifiedClass());
    Statement implemented = find(entry.implementedModule(), entry.implementedClass());
    if (specified == null || implemented == null) {
      return specified == null
          ? notFound(entry, entry.specifiedModule(), entry.specifiedClass())
          : notFound(entry, entry.implementedModule(), entry.implementedClass());
    }
    YangClass type = YangClass.of(implemented);
    if (!type.isSound() || !YangClass.of(specified).isSound()) {
      return null;
    }
    String problem = ClassMap.misfit(type, YangClass.of(specified));
    problem = problem != null ? problem : openVirtuals(type);
    problem = problem != null ? problem : placeProblem(entry, specified);
    for (Map.Entry<String, String> binding : entry.bind().entrySet()) {
      problem =
          problem != null ? problem : bindingProblem(type, binding.getKey(), binding.getValue());
    }
    return problem == null
        ? null
        : at(entry, problem)
            .withRelated(
                implemented.file().path(), implemented.valueRange(), "the implemented class");
  }

  private @Nullable Statement find(String moduleName, String className) {
    YangModule module = lookup.module(moduleName, null);
    return module == null ? null : module.definitions(Keyword.CLASS).get(className);
  }

  private @Nullable Finding notFound(ClassMapping entry, String moduleName, String className) {
    YangModule module = lookup.module(moduleName, null);
    if (module == null) {
      return at(entry, ServerSet.notFound(moduleName, null)).withHint(lookup.hintAt(moduleName));
    }
    if (!module.isComplete() || Definitions.hasMisspelt(module, Keyword.CLASS, className)) {
      return null;
    }
    String guess = Spelling.closest(className, module.definitions(Keyword.CLASS).keySet());
    return at(entry, "module '" + moduleName + "' has no class '" + className + "'")
        .withHint(guess == null ? null : "did you mean '" + guess + "'?");
  }

  private static @Nullable String openVirtuals(YangClass type) {
    ClassInstance instance =
        requireNonNull(Schema.of(type.statement().module()).rootOf(type.statement()).instance());
    List<SchemaNode> open = instance.isBroken() ? List.of() : instance.openVirtuals();
    return open.isEmpty() ? null : type + " is not concrete: it leaves " + open.get(0) + " open";
  }

  private @Nullable String placeProblem(ClassMapping entry, Statement specified) {

    return ClassMap.isMisplaced(entry, name -> lookup.module(name, null))
        ? "\"at\": " + entry.at() + " is no use of " + specified
        : null;
  }

  private @Nullable String bindingProblem(YangClass type, String name, String path) {

    for (ReferencePoint point : type.bindablePoints()) {
      if (point.isNamedInClassMap(name)) {
        return pathProblem(point, path);
      }
    }
    return type.knowsAllPoints()
        ? "\"bind\": " + type + " has no reference point '" + name + "'"
        : null;
  }

  /** A relative path has a meaning only at a use of the class, so it is followed there. */
  private @Nullable String pathProblem(ReferencePoint point, String path) {
    ArgumentError error = XPath.parse(path).error();
    if (error != null) {
      return "\"bind\": " + path + " is no path: " + error.message();
    }
    if (!PathSource.isAbsolute(path)) {
      return null;
    }
    List<YangModule> modules =
        ClassMapping.qualifiersIn(path).stream()
            .map(name -> lookup.module(name, null))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    boolean misses =
        modules.isEmpty()
            || ClassPaths.misses(
                PathSource.ofClassMap(new Schema(modules).top(modules.get(0)), path), point);
    return misses ? "\"bind\": " + path + " is no instance of " + point.target() : null;
  }

  private static Finding at(ClassMapping entry, String message) {
    return Finding.of(Code.INVALID_CLASS_MAP, entry.file(), entry.range(), message);
  }
}
