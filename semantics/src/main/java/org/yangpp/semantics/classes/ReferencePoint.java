package org.yangpp.semantics.classes;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.ClassPoint;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;

/**
 * A {@code classref}: a name through which paths reach an instance of another class.
 *
 * @param target the class that it refers to
 */
public record ReferencePoint(Statement statement, Statement target, String name) {
  /** The point that a {@code classref} declares; null if it is malformed or names no class. */
  public static @Nullable ReferencePoint declaredBy(Statement classref) {
    ClassPoint written = ClassPoint.parse(classref.value());
    Statement target =
        written == null ? null : Definitions.find(classref, Keyword.CLASS, written.className());
    return written == null || target == null
        ? null
        : new ReferencePoint(classref, target, written.point().local());
  }

  /** Whether {@code class::point}, or the point's name alone, in {@code from} means this point. */
  public boolean isMeantBy(ClassPoint written, Statement from) {
    if (!name.equals(written.point().local())) {
      return false;
    }
    if (written.bare() && written.className().prefix() == null) {
      return true;
    }
    Statement named = Definitions.find(from, Keyword.CLASS, written.className());
    return named != null && Definitions.same(named, target);
  }

  /** Whether a key of a class map's "bind" means this point. Its qualifier is a module's name. */
  public boolean isNamedInClassMap(String key) {
    ClassPoint written = ClassPoint.parse(key);
    return written != null
        && written.point().local().equals(name)
        && (written.bare() || written.className().local().equals(target.value()));
  }

  /** Whether both are one point, which two classes may each declare. */
  public boolean isSame(ReferencePoint other) {
    return name.equals(other.name) && Definitions.same(target, other.target);
  }

  /**
   * {@code [prefix:]class::point} as {@code file} writes it; the name alone if it has no prefix.
   */
  public String spellingIn(ModuleFile file) {
    String prefix = file.prefixOf(target.module().name());
    return prefix == null ? name : (prefix.equals(file.prefix()) ? "" : prefix + ":") + this;
  }

  @Override
  public String toString() {
    return target.value() + "::" + name;
  }
}
