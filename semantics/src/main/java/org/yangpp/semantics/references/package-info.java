/** What each name in the text stands for, and what could stand there. It knows no editor. */
@Internal
@NullMarked
package org.yangpp.semantics.references;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
