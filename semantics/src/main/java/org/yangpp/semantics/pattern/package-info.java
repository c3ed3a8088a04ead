/**
 * XSD 1.0 regular expressions, as {@code pattern} uses them. Knows no YANG and no file.
 *
 * <p>The automaton is our own: RE2/J refuses counts above 1000, which real models use, and has no
 * class subtraction and no Unicode blocks.
 */
@Internal
@NullMarked
package org.yangpp.semantics.pattern;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
