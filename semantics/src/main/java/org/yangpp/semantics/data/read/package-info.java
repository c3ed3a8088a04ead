/** Binds XML and JSON to the schema. Judges names, encoding and values, but no constraints. */
@Internal
@NullMarked
package org.yangpp.semantics.data.read;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
