/** The effective schema tree, expanded as far as it is looked at. Evaluates no XPath. */
@Internal
@NullMarked
package org.yangpp.semantics.schema;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
