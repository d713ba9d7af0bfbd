/** Gets notifications to their Commands: queues, order, retries, fallback and digests. */
@NullMarked
package org.tocsin.server.dispatch;

import org.jspecify.annotations.NullMarked;
