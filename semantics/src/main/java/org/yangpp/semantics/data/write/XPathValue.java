package org.yangpp.semantics.data.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.types.YangType;

/**
 * A value of {@code yang:xpath1.0}. In XML each name has a prefix. In JSON it has its module's
 * name, unless the step before it is in the same module.
 */
final class XPathValue {
  private final String text;
  private final Function<String, @Nullable YangModule> modules;
  private final @Nullable XmlPrefixes prefixes;
  private final List<Edit> edits = new ArrayList<>();
  private boolean isComplete = true;

  private XPathValue(
      String text, Function<String, @Nullable YangModule> modules, @Nullable XmlPrefixes prefixes) {
    this.text = text;
    this.modules = modules;
    this.prefixes = prefixes;
  }

  static boolean isOfType(YangType type) {
    for (YangType at = type; at != null; at = at.base()) {
      Statement typedef = at.typedef();
      if (typedef != null
          && typedef.value().equals("xpath1.0")
          && typedef.module().name().equals("ietf-yang-types")) {
        return true;
      }
    }
    return false;
  }

  /**
   * The expression for XML, or for JSON if there are no {@code prefixes}. Null if one of its
   * qualifiers stands for no module.
   */
  static @Nullable String rewritten(
      String text, Function<String, @Nullable YangModule> modules, @Nullable XmlPrefixes prefixes) {
    XPath parsed = XPath.parse(text);
    if (parsed.error() != null) {
      return text.indexOf(':') < 0 ? text : null;
    }
    XPathValue value = new XPathValue(text, modules, prefixes);
    value.visit(parsed.expr(), null);
    return value.isComplete ? Edit.applyAll(text, value.edits) : null;
  }

  private void visit(Expr expr, @Nullable YangModule context) {
    if (expr instanceof Expr.Location path) {
      YangModule module = path.from() instanceof Expr.Root ? null : context;
      if (path.from() != null) {
        visit(path.from(), context);
      }
      for (Expr.Step step : path.steps()) {
        module = step(step, module);
      }
    } else if (expr instanceof Expr.Binary binary) {
      visit(binary.left(), context);
      visit(binary.right(), context);
    } else if (expr instanceof Expr.Call call) {
      call.arguments().forEach(argument -> visit(argument, context));
    } else if (expr instanceof Expr.Filter filter) {
      visit(filter.primary(), context);
      filter.predicates().forEach(predicate -> visit(predicate, context));
    } else if (expr instanceof Expr.Negation minus) {
      visit(minus.operand(), context);
    } else if (expr instanceof Expr.Literal literal) {
      identity(literal);
    }
  }

  /** Gives the module that the next step inherits. */
  private @Nullable YangModule step(Expr.Step step, @Nullable YangModule before) {
    Name name = step.name();
    YangModule module = before;
    if (name != null && name.prefix() != null) {
      module = modules.apply(name.prefix());
      isComplete &= module != null;
    }
    boolean isNamed = step.test() == Expr.Test.NAME;
    if (name != null && module != null && (isNamed || name.prefix() != null)) {
      boolean inherits =
          prefixes == null && isNamed && before != null && before.name().equals(module.name());
      replace(name.start(), name.localStart(), inherits ? "" : qualifier(module));
    }
    for (Expr predicate : step.predicates()) {
      visit(predicate, module);
    }
    return module;
  }

  private void identity(Expr.Literal literal) {
    Name name = Name.of(text, literal.start() + 1, literal.end() - 1);
    YangModule module =
        name.isValid() && name.prefix() != null ? modules.apply(name.prefix()) : null;
    if (module != null && module.definitions(Keyword.IDENTITY).containsKey(name.local())) {
      replace(name.start(), name.localStart(), qualifier(module));
    }
  }

  private String qualifier(YangModule module) {
    return (prefixes == null ? module.name() : prefixes.of(module)) + ":";
  }

  private void replace(int start, int end, String replacement) {
    edits.add(new Edit(new TextRange(start, end), replacement));
  }
}
