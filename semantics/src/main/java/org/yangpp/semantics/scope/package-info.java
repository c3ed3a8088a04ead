/** Definitions in their scopes. Knows no type and no schema tree. */
@Internal
@NullMarked
package org.yangpp.semantics.scope;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
