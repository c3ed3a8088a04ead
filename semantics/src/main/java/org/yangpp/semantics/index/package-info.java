/** The files of a workspace, one summary of each, and which copy an import takes. Links nothing. */
@Internal
@NullMarked
package org.yangpp.semantics.index;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
