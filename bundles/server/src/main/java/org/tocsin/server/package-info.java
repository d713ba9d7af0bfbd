/** Runs the evaluator and the dispatcher, and offers the operations service. */
@NullMarked
package org.tocsin.server;

import org.jspecify.annotations.NullMarked;
