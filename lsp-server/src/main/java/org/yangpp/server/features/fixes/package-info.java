/** The code actions at a place, and the fixes that search the workspace. Writes no file. */
@Internal
@NullMarked
package org.yangpp.server.features.fixes;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
