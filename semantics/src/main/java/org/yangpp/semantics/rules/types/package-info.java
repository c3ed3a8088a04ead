/** Rules on the values that a module gives to its types. */
@Internal
@NullMarked
package org.yangpp.semantics.rules.types;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
