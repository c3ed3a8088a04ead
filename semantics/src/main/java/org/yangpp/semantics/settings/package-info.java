/** {@code yangpp.json} and {@code yang.settings}. Knows no module and reads no file. */
@Internal
@NullMarked
package org.yangpp.semantics.settings;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
