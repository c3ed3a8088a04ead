/** The shape of one file: outline, folding, selection and colours. Knows no protocol. */
@Internal
@NullMarked
package org.yangpp.server.features.structure;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
