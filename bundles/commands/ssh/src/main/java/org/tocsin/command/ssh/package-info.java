/** Runs a command line on another host. */
@NullMarked
package org.tocsin.command.ssh;

import org.jspecify.annotations.NullMarked;
