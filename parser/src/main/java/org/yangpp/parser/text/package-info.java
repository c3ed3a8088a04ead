/** Decoding, lines and edits. Offsets are UTF-16 units. Knows no language. */
@Internal
@NullMarked
package org.yangpp.parser.text;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
