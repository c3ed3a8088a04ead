/** Rules on the form of files, statements and arguments. Knows no other group of rules. */
@Internal
@NullMarked
package org.yangpp.semantics.rules.syntax;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
