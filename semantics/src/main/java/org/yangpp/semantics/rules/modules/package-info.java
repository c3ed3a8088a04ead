/** Rules on imports, includes, and the names of definitions. */
@Internal
@NullMarked
package org.yangpp.semantics.rules.modules;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
