/** The client, its documents and settings, and conversions for them. Knows no editor feature. */
@Internal
@NullMarked
package org.yangpp.server.protocol.session;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
