/** Definitions, references, lenses and symbol search. Knows no protocol. */
@Internal
@NullMarked
package org.yangpp.server.features.navigation;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
