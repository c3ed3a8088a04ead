/** Reads and writes YANG library data (RFC 8525). Finds no modules and validates nothing. */
@Internal
@NullMarked
package org.yangpp.semantics.library;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
