/**
 * The small languages inside arguments. Ranges count within the argument's value. Every parser
 * takes any text, and gives what it understood beside the first error.
 */
@Internal
@NullMarked
package org.yangpp.parser.argument;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
