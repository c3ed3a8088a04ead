/** Runs one command line. Knows no protocol message. */
@Internal
@NullMarked
package org.yangpp.server.cli;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
