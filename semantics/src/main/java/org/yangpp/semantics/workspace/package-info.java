/** Finding modules and settings, and snapshots that keep what an edit did not touch. */
@Internal
@NullMarked
package org.yangpp.semantics.workspace;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
