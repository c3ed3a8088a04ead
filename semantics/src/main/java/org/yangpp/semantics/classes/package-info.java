/** What a class is from its text and its parents' alone. Knows no schema tree. */
@Internal
@NullMarked
package org.yangpp.semantics.classes;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
