/** Holds a tree of instance data to its schema's constraints. Knows no encoding. */
@Internal
@NullMarked
package org.yangpp.semantics.data.check;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
