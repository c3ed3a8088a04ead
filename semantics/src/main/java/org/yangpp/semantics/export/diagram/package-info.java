/** Class diagrams, as data and as Mermaid. Knows no editor. */
@Internal
@NullMarked
package org.yangpp.semantics.export.diagram;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
