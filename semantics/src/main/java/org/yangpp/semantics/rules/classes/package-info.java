/** Rules of YANG++: classes, virtual objects and reference points. */
@Internal
@NullMarked
package org.yangpp.semantics.rules.classes;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
