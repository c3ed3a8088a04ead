/**
 * Quick fixes and refactorings, as edits to a snapshot's text. It knows no protocol and writes no
 * file.
 */
@Internal
@NullMarked
package org.yangpp.server.features.actions;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
