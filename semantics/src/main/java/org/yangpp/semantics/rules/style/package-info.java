/** Rules on what is legal but untidy. None of them is an error by default. */
@Internal
@NullMarked
package org.yangpp.semantics.rules.style;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
