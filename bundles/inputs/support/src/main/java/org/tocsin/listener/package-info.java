/** Code that the inputs copy into their own jars: listeners, counters and bounded queues. */
@NullMarked
package org.tocsin.listener;

import org.jspecify.annotations.NullMarked;
