/** Binds XPath expressions and leafref paths to the schema tree. Knows no instance data. */
@Internal
@NullMarked
package org.yangpp.semantics.xpath;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
