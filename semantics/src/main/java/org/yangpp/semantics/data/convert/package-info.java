/** Writes a data file in the other encoding, or with other defaults. Prints nothing. */
@Internal
@NullMarked
package org.yangpp.semantics.data.convert;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
