package org.yangpp.semantics.schema;

import java.util.List;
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
      if (entry.specifiedClass().equals(specified.name())
          && entry.specifiedModule().equals(specified.statement().module().name())) {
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
    YangModule module = root.schema.module(entry.implementedModule());
    module = module != null ? module : root.module().implementer(entry.implementedModule());
    Statement found =
        module == null ? null : module.definitions(Keyword.CLASS).get(entry.implementedClass());
    return found == null || misfit(YangClass.of(found), specified) != null
        ? null
        : YangClass.of(found);
  }

  /** Why {@code implemented} cannot stand in for {@code specified}; null if it can. */
  public static @Nullable String misfit(YangClass implemented, YangClass specified) {
    if (!implemented.isA(specified.statement())) {
      return implemented + " does not derive from " + specified;
    }
    String has = rootOf(implemented);
    String needs = rootOf(specified);
    return has.equals(needs)
        ? null
        : implemented + " is " + has + ", but " + specified + " is " + needs;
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
