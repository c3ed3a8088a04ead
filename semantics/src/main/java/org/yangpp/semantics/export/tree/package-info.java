/** RFC 8340 tree diagrams. Knows neither where modules come from nor where the text goes. */
@Internal
@NullMarked
package org.yangpp.semantics.export.tree;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
