/**
 * Questions about a whole device: who changes a node, and which nodes a search means. It gives no
 * findings.
 */
@Internal
@NullMarked
package org.yangpp.semantics.device;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
