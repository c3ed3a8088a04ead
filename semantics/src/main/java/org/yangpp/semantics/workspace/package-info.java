/** Snapshots: the linked modules and their findings, kept where an edit did not touch them. */
@Internal
@NullMarked
package org.yangpp.semantics.workspace;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
