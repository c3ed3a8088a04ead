package org.yangpp.semantics.xpath;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.ClassView;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.settings.ClassMapping;

/** Finds where a class path starts, for one node of the tree. */
public final class ClassPaths {
  /**
   * The start of a class path.
   *
   * @param instance the instance of the class that the path is written in
   * @param point null for {@code ::}
   * @param binder the instance whose {@code uses-class} or class map entry binds the point, if any
   * @param binding the path with which it does
   * @param root where the path goes on: the bound instance, else the class on its own
   */
  public record Start(
      @Nullable ClassInstance instance,
      @Nullable ReferencePoint point,
      @Nullable ClassInstance binder,
      @Nullable PathSource binding,
      SchemaNode root) {
    /** Whether a binding has led to an instance of the point's class. */
    public boolean isBound() {
      return binding != null && root.instance() != null && root.instance().use() != null;
    }
  }

  private ClassPaths() {}

  /**
   * The start of a class path that {@code statement} holds for {@code owner}; null if it has none.
   */
  public static @Nullable Start start(
      SchemaNode owner, Statement statement, Expr.ClassRoot written) {
    YangClass lexical = YangClass.around(statement);
    if (lexical == null) {
      return null;
    }
    ClassInstance instance = ClassView.of(owner, statement).instanceAround(statement);
    if (written.point() == null) {
      return new Start(
          instance,
          null,
          null,
          null,
          instance != null ? instance.root() : owner.schema().rootOf(lexical.statement()));
    }
    ReferencePoint point = lexical.point(written.point(), statement);
    return point == null ? null : start(owner.schema(), instance, point);
  }

  /** Where a point leads for one instance of a class that has it. */
  public static Start start(Schema schema, @Nullable ClassInstance instance, ReferencePoint point) {
    SchemaNode alone = schema.rootOf(point.target());
    for (ClassInstance at = instance; at != null; at = at.enclosing()) {
      Statement binding = at.use() == null ? null : YangClass.bindingOf(point, at.use());
      String mapped = mappedPath(at, point);
      if (binding != null || mapped != null) {
        Statement path = binding == null ? null : binding.first(Keyword.PATH);
        PathSource source =
            path != null
                ? PathSource.of(at.root(), path)
                : PathSource.ofClassMap(at.root(), requireNonNullElse(mapped, ""));
        SchemaNode bound = target(source);
        return new Start(
            instance, point, at, source, bound != null && fits(bound, point) ? bound : alone);
      }
    }
    return new Start(instance, point, null, null, alone);
  }

  /** The one node that the path of a binding reaches. */
  public static @Nullable SchemaNode target(PathSource binding) {
    List<SchemaNode> found =
        binding.parsed().error() != null ? null : new PathBinder(binding, PathBinder.SILENT).bind();
    return found == null || found.size() != 1 ? null : found.get(0);
  }

  /** Whether a node is the root of an instance of the point's class, or of one derived from it. */
  public static boolean fits(SchemaNode node, ReferencePoint point) {
    ClassInstance instance = node.instance();
    return instance != null && instance.implemented().isA(point.target());
  }

  /** Whether it fits, or might but for a fault in its class. */
  public static boolean mayFit(SchemaNode node, ReferencePoint point) {
    ClassInstance instance = node.instance();
    return fits(node, point)
        || (instance != null && (!instance.implemented().isSound() || instance.hasFaultyMapping()));
  }

  /** Whether the path of a binding surely leads to no instance of the point's class. */
  public static boolean misses(PathSource binding, ReferencePoint point) {
    boolean[] isInDoubt = {false};
    PathBinder.Listener steps =
        new PathBinder.Listener() {
          @Override
          public void name(
              Expr.Step step, List<SchemaNode> from, List<SchemaNode> matched, boolean certain) {
            isInDoubt[0] |= matched.isEmpty() && from.stream().anyMatch(SchemaNode::isIncomplete);
          }
        };
    List<SchemaNode> found = new PathBinder(binding, steps).bind();
    return found == null ? !isInDoubt[0] : found.size() != 1 || !mayFit(found.get(0), point);
  }

  /** The path that the instance's entry in the class map gives for a point. */
  public static @Nullable String mappedPath(ClassInstance instance, ReferencePoint point) {
    ClassMapping mapping = instance.mapping();
    if (mapping != null) {
      for (Map.Entry<String, String> entry : mapping.bind().entrySet()) {
        if (point.isNamedInClassMap(entry.getKey())) {
          return entry.getValue();
        }
      }
    }
    return null;
  }
}
