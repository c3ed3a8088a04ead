/** What an editor shows beside the text: the schema tree and diagrams. Knows no protocol. */
@Internal
@NullMarked
package org.yangpp.server.features.views;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
