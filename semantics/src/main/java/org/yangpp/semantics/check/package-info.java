/** The engine that walks a module, collects findings and filters them. Knows no single rule. */
@Internal
@NullMarked
package org.yangpp.semantics.check;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
