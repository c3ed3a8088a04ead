/** What can be typed at a cursor in a module. Knows no protocol. */
@Internal
@NullMarked
package org.yangpp.server.features.completion;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
