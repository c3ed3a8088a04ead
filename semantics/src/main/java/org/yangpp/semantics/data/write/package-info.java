/** Writes a tree of instance data as XML or JSON. Knows neither why, nor how modules are found. */
@Internal
@NullMarked
package org.yangpp.semantics.data.write;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
