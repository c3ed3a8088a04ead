/** One class for each thing that the command can do. */
@Internal
@NullMarked
package org.yangpp.server.cli.modes;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
