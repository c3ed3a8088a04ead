/** The edits that rename a symbol, and the reasons to refuse. Writes no file. */
@Internal
@NullMarked
package org.yangpp.server.features.rename;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
