/** What a check reports. Knows no model and no output format. */
@Internal
@NullMarked
package org.yangpp.semantics.findings;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
