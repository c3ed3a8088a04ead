/** The language server. Only this package and those below it know LSP4J; they know no YANG rule. */
@Internal
@NullMarked
package org.yangpp.server.protocol;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
