/** Holds what a settings file names to the modules and folders that exist. */
@Internal
@NullMarked
package org.yangpp.semantics.rules.settings;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
