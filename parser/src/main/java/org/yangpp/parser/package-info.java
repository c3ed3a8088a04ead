/** Text to syntax. Knows no other file and no meaning. */
@Internal
@NullMarked
package org.yangpp.parser;

import org.jspecify.annotations.NullMarked;
