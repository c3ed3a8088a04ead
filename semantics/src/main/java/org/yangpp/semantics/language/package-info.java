/** What the language allows where, as data. Knows no file. */
@Internal
@NullMarked
package org.yangpp.semantics.language;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
