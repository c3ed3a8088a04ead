/** YANG text to an immutable statement tree, and that tree after an edit. Knows no keywords. */
@Internal
@NullMarked
package org.yangpp.parser.syntax;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
