/** The list of all rules, and their explanations. Knows no workspace and no output. */
@Internal
@NullMarked
package org.yangpp.semantics.rules;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
