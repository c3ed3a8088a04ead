package org.yangpp.semantics.export.translate;

import java.util.List;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodePlacement;

/**
 * The place that nodes are written to, which decides what they call things.
 *
 * @param use the statement that they replace
 * @param isTopLevel whether this is a definition that moves from there to the top of the file
 */
record TargetScope(TargetFile target, Statement use, List<Fault> faults, boolean isTopLevel) {
  TargetScope(TargetFile target, Statement use, List<Fault> faults) {
    this(target, use, faults, false);
  }

  TargetScope atTopLevel() {
    return new TargetScope(target, use, faults, true);
  }

  /** Whether it is the replaced statement, or is written in it. */
  boolean encloses(Statement inner) {
    return NodePlacement.encloses(use, inner);
  }

  /** Whether a typedef that is not at the top level can be named here. */
  boolean seesLocal(Statement typedef) {
    return !isTopLevel && !encloses(typedef) && NodePlacement.encloses(typedef.parent(), use);
  }

  /** A definition's name, with a prefix if it is another module's. */
  String nameOf(Statement definition, Statement from) {
    return target.imports().isOwn(definition.module())
        ? definition.value()
        : qualified(definition.module(), definition.value(), from);
  }

  /** A name with a prefix. */
  String qualified(YangModule module, String name, Statement from) {
    if (target.imports().canName(module)) {
      return target.imports().prefixOf(module, from.file()) + ":" + name;
    }
    String own = target.file().module().name();
    refuse(
        from,
        "'%s' would need '%s' from module '%s', which imports it".formatted(own, name, module),
        "move '" + name + "' to a module that does not import '" + own + "'");
    return name;
  }

  void refuse(Statement statement, String message, String hint) {
    Fault fault = Fault.at(Code.UNTRANSLATABLE, statement, message).hint(hint);
    faults.add(encloses(statement) ? fault : fault.see(use, "used here"));
  }
}
