/** Recognises configuration templates in a schema. Knows no instance data. */
@Internal
@NullMarked
package org.yangpp.semantics.templates;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
