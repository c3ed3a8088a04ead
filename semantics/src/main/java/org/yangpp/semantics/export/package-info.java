/**
 * A model in other notations: RFC 8340 trees, class diagrams and plain YANG 1.1. It must not know
 * where modules come from or where the text goes.
 */
@Internal
@NullMarked
package org.yangpp.semantics.export;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
