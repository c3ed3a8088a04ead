/**
 * The tree of instance data, and the schema as data sees it. Knows neither how a document is read
 * nor how modules are found.
 */
@Internal
@NullMarked
package org.yangpp.semantics.data.tree;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
