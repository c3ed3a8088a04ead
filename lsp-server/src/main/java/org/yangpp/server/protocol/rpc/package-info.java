/** JSON-RPC over two streams. Knows no document and no method but cancellation. */
@Internal
@NullMarked
package org.yangpp.server.protocol.rpc;

import org.jspecify.annotations.NullMarked;
import org.yangpp.parser.Internal;
