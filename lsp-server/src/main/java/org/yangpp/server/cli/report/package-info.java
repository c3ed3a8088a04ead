/** The output formats of findings and diffs. Runs no check. */
@Internal
@NullMarked
package org.yangpp.server.cli.report;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
