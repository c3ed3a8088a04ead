/** One class for each editor feature. They convert, and leave all judgement to the features. */
@Internal
@NullMarked
package org.yangpp.server.protocol.handlers;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
