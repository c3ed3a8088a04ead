/**
 * When findings are worked out, and how they reach the client. Knows no rule and no kind of file.
 */
@Internal
@NullMarked
package org.yangpp.server.protocol.diagnostics;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
