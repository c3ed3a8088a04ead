/**
 * Several copies of one module: which has what an importer uses. It knows no snapshot and no rule.
 */
@Internal
@NullMarked
package org.yangpp.semantics.workspace.copies;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
