/** Rules on XPath expressions and leafref paths. */
@Internal
@NullMarked
package org.yangpp.semantics.rules.xpath;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
