package org.yangpp.semantics.check;

import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.SchemaNode;

/** One subject's checks. An instance serves one check of one module, so it may keep notes. */
public abstract class Rule {
  protected final Report report;

  protected Rule(Report report) {
    this.report = report;
  }

  /** Whether {@link #statement} wants statements of this keyword. */
  protected boolean wants(Keyword keyword) {
    return false;
  }

  /** A well-placed statement of the module's own text, with its argument if it takes one. */
  protected void statement(Statement statement) {}

  /** Whether {@link #node} wants nodes of this kind. */
  protected boolean wants(NodeKind kind) {
    return false;
  }

  /**
   * A node that the module defines, adds or changes.
   *
   * @param isNew false if it is a plain copy of a node that is checked elsewhere, so that only what
   *     depends on its place can be wrong
   */
  protected void node(SchemaNode node, boolean isNew) {}

  /** The module as a whole, after its statements and nodes. */
  protected void module(YangModule module) {}
}
