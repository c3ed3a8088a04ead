/** What an editor says of a name: hovers and inlay hints. Knows no protocol. */
@Internal
@NullMarked
package org.yangpp.server.features.hover;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
