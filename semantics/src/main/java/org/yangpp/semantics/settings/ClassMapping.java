package org.yangpp.semantics.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.XPath;
import org.yangpp.parser.text.TextRange;

/**
 * Says that a server implements one class where the model specifies another.
 *
 * @param range the entry within {@code file}
 * @param at the path of the one class root that this applies to; null for all
 * @param bind paths for the reference points that only the implemented class has
 */
public record ClassMapping(
    Path file,
    TextRange range,
    String specifiedModule,
    String specifiedClass,
    String implementedModule,
    String implementedClass,
    @Nullable String at,
    Map<String, String> bind) {
  /** The modules of its classes, and those that its bindings lead into. */
  public List<String> moduleNames() {
    List<String> names = new ArrayList<>(List.of(specifiedModule, implementedModule));
    for (String path : bind.values()) {
      names.addAll(qualifiersIn(path));
    }
    return names;
  }

  /** The module names in the path of a binding. */
  public static List<String> qualifiersIn(String path) {
    List<String> names = new ArrayList<>();
    for (Expr part : XPath.parse(path).expr().flatten()) {
      for (Expr.Step step :
          part instanceof Expr.Location location ? location.steps() : List.<Expr.Step>of()) {
        if (step.name() != null && step.name().prefix() != null) {
          names.add(step.name().prefix());
        }
      }
    }
    return names;
  }
}
