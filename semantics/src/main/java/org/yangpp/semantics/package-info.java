/** Syntax to meaning. No LSP4J and no printing. */
@Internal
@NullMarked
package org.yangpp.semantics;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
