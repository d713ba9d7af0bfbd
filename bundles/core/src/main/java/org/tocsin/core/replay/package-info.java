/** Runs the evaluator over the past, sending and storing nothing. */
@NullMarked
package org.tocsin.core.replay;

import org.jspecify.annotations.NullMarked;
