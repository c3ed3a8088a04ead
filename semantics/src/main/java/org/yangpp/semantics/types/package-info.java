/** Types, their restrictions and their values. Knows no schema tree, so follows no leafref. */
@Internal
@NullMarked
package org.yangpp.semantics.types;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
