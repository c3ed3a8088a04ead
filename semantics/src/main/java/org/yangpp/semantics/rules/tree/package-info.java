/** Rules on the nodes of the effective schema tree. */
@Internal
@NullMarked
package org.yangpp.semantics.rules.tree;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
