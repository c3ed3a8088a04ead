/** Parsed files, linked into modules by their imports and includes. Knows no type and no tree. */
@Internal
@NullMarked
package org.yangpp.semantics.model;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
