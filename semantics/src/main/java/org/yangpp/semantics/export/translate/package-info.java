/** YANG++ as plain YANG 1.1. Knows no workspace and writes no file. */
@Internal
@NullMarked
package org.yangpp.semantics.export.translate;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
