/** The options and operands of a command line. Runs no mode. */
@Internal
@NullMarked
package org.yangpp.server.cli.call;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
