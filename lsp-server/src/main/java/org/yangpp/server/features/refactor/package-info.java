/** Refactorings, and what they share with fixes and rename. Writes no file. */
@Internal
@NullMarked
package org.yangpp.server.features.refactor;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
