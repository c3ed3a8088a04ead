/** Editor features: a snapshot, paths and offsets in, plain records out. Knows no protocol. */
@Internal
@NullMarked
package org.yangpp.server.features;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
