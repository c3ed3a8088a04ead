/** Builds a valid configuration for a set of modules, and says what it left out. Prints nothing. */
@Internal
@NullMarked
package org.yangpp.semantics.data.example;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
