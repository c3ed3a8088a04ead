package org.yangpp.semantics.schema;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.ClassMapping;

/** Says which class a server implements where the model specifies another. */
public final class ClassMap {
  private ClassMap() {}

  /** The entry for the instance at {@code root}: one with its path wins over one with none. */
  static @Nullable ClassMapping entryFor(SchemaNode root, YangClass specified) {
    List<ClassMapping> entries = root.schema.settings().classMap();
    if (entries.isEmpty() || root.top().is(NodeKind.STANDALONE)) {
      return null;
    }
    ClassMapping general = null;
    for (ClassMapping entry : entries) {
      if (specifies(entry, specified.statement())) {
        if (entry.at() != null && new QualifiedPath(entry.at()).leadsTo(root)) {
          return entry;
        }
        general = general == null && entry.at() == null ? entry : general;
      }
    }
    return general;
  }

  /** The class that an entry gives; null if the entry is at fault, which is reported on it. */
  static @Nullable YangClass implementation(
      ClassMapping entry, SchemaNode root, YangClass specified) {
    YangClass found = implementedClass(entry, root);
    return found == null || misfit(found, specified) != null ? null : found;
  }

  private static @Nullable YangClass implementedClass(ClassMapping entry, SchemaNode near) {
    YangModule module = near.schema.module(entry.implementedModule());
    module = module != null ? module : near.module().implementer(entry.implementedModule());
    Statement found =
        module == null ? null : module.definitions(Keyword.CLASS).get(entry.implementedClass());
    return found == null ? null : YangClass.of(found);
  }

  /**
   * Whether an entry offers a class for this instance, and misses it through a fault in its
   * "specified" or "at", which is reported on the entry.
   */
  public static boolean isMissedByFault(ClassInstance instance) {
    SchemaNode root = instance.root();
    for (ClassMapping entry : root.schema.settings().classMap()) {
      YangClass offered = implementedClass(entry, root);
      if (offered == null || !offered.isA(instance.specified().statement())) {
        continue;
      }
      // Only the settings' own check can look for a module that this tree does not have.
      boolean canFollow =
          entry.at() != null
              && ClassMapping.qualifiersIn(entry.at()).stream()
                  .allMatch(name -> root.schema.module(name) != null);
      if (offered.chain().stream().noneMatch(each -> specifies(entry, each))
          || (canFollow && isMisplaced(entry, root.schema::module))) {
        return true;
      }
    }
    return root.schema.settings().hasMalformedClassMap();
  }

  /** Whether its "at" surely leads to no use of the class that it specifies. */
  public static boolean isMisplaced(
      ClassMapping entry, Function<String, @Nullable YangModule> finder) {
    if (entry.at() == null) {
      return false;
    }
    QualifiedPath path = new QualifiedPath(entry.at());
    SchemaNode root = path.follow(finder);
    ClassInstance instance = root == null ? null : root.instance();
    return instance == null
        ? !path.isInDoubt(finder)
        : !specifies(entry, instance.specified().statement());
  }

  private static boolean specifies(ClassMapping entry, Statement definition) {
    return entry.specifiedClass().equals(definition.value())
        && entry.specifiedModule().equals(definition.module().name());
  }

  /** Why {@code implemented} cannot stand in for {@code specified}; null if it can. */
  public static @Nullable String misfit(YangClass implemented, YangClass specified) {
    if (!implemented.isA(specified.statement())) {
      return implemented + " does not derive from " + specified;
    }
    String has = rootOf(implemented);
    String needs = rootOf(specified);
    return hasSameRoot(implemented, specified)
        ? null
        : implemented + " is " + has + ", but " + specified + " is " + needs;
  }

  /** A restated key may name its leafs as the mappings have renamed them. */
  private static boolean hasSameRoot(YangClass implemented, YangClass specified) {
    Statement has = implemented.rootKind();
    Statement needs = specified.rootKind();
    if (has == null
        || needs == null
        || has == needs
        || !has.is(Keyword.KEY)
        || !needs.is(Keyword.KEY)) {
      return rootOf(implemented).equals(rootOf(specified));
    }
    Statement definition = implemented.statement();
    return RestatedProperties.haveSameLeafs(
        new Schema(List.of(definition.module())).rootOf(definition), has, needs);
  }

  private static String rootOf(YangClass type) {
    Statement kind = type.rootKind();
    if (kind == null) {
      return "a plain container";
    }
    return switch (kind.keyword()) {
      case PRESENCE -> "a presence container";
      case AUTOKEY -> "a list with an automatic key";
      default ->
          "a list with the key '" + String.join(" ", RestatedProperties.keyNames(kind)) + "'";
    };
  }
}
