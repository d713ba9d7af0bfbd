/** Runs local programs within a time limit, for the Commands that deliver that way. */
@NullMarked
package org.tocsin.command.support.process;

import org.jspecify.annotations.NullMarked;
