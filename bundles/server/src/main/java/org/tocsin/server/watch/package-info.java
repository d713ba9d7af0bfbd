/** The server's watch on itself: metrics, its own modules, the heartbeat and the last resort. */
@NullMarked
package org.tocsin.server.watch;

import org.jspecify.annotations.NullMarked;
