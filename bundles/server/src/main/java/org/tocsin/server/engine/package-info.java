/** Runs the evaluator against the store: one thread, one commit for all that is waiting. */
@NullMarked
package org.tocsin.server.engine;

import org.jspecify.annotations.NullMarked;
