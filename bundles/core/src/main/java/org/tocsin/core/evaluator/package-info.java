/**
 * Decides which input deserves an alert. It has no I/O, threads or clock: the time is passed in.
 */
@NullMarked
package org.tocsin.core.evaluator;

import org.jspecify.annotations.NullMarked;
