/**
 * Which files of any kind are checked, and with what result. Knows no editor and prints nothing.
 */
@Internal
@NullMarked
package org.yangpp.semantics.workspace.check;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
