/** The checks of a module, one small file for each subject. Knows no workspace and no output. */
@Internal
@NullMarked
package org.yangpp.semantics.rules;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
