package org.yangpp.semantics.schema;

/**
 * How a virtual object, or a node inside one, gave way to another node.
 *
 * @param by the node that took its place, which may be virtual again
 * @param generation the position in the instance's chain of the class that did it, from 0
 */
record Realization(SchemaNode by, ClassInstance instance, int generation) {}
