/** Writes, removes and imports statements, as edits to a file's text. Knows no workspace. */
@Internal
@NullMarked
package org.yangpp.semantics.edit;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
