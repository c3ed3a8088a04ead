/** The paths of data nodes: listing, matching and spelling them. It knows no workspace. */
@Internal
@NullMarked
package org.yangpp.semantics.export.paths;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
