/** Runs one agent, in the server or away from it. */
@NullMarked
package org.tocsin.collector.runtime.run;

import org.jspecify.annotations.NullMarked;
