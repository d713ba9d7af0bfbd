/** Runs a command line. */
@NullMarked
package org.tocsin.command.exec;

import org.jspecify.annotations.NullMarked;
