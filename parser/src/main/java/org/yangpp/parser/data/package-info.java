/**
 * JSON and XML with exact ranges, tolerant of half-typed input. Knows no YANG and no other file.
 *
 * <p>The parsers are our own because Gson, Jackson, StAX and Woodstox all stop at the first error,
 * which leaves completion nothing to work with, and none gives the range of every name and value.
 * LemMinX's parser does both, but comes only as part of a whole language server.
 */
@Internal
@NullMarked
package org.yangpp.parser.data;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
