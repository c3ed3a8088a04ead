/** The process's streams and files: colour, progress and safe writing. Knows no YANG. */
@Internal
@NullMarked
package org.yangpp.server.cli.io;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
