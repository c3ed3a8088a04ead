/** The one way to the disk. Knows no language. */
@Internal
@NullMarked
package org.yangpp.semantics.files;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
