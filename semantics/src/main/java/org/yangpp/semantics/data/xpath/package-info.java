/** Evaluates XPath 1.0 on instance data. Reports nothing: it only gives values. */
@Internal
@NullMarked
package org.yangpp.semantics.data.xpath;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
