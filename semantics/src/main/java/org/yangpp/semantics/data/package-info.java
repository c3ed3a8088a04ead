/** Instance data: finds a document's schema, then reads, expands and checks it. Prints nothing. */
@Internal
@NullMarked
package org.yangpp.semantics.data;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
