/** Lays out YANG text. Knows no meaning and no other file. */
@Internal
@NullMarked
package org.yangpp.parser.format;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
