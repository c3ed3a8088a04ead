/** The entry point of the {@code yangpp} command. Knows nothing but how to start it. */
@NullMarked
package org.yangpp;

import org.jspecify.annotations.NullMarked;
