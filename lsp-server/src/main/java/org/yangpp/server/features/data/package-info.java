/** Completion and navigation in XML and JSON data. Knows no protocol. */
@Internal
@NullMarked
package org.yangpp.server.features.data;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
