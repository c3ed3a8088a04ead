/** Expands configuration templates, and writes the result as text. Judges no constraint. */
@Internal
@NullMarked
package org.yangpp.semantics.data.expansion;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
