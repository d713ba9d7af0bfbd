/** Runs a shell command on the local server, over SSH. */
@NullMarked
package org.tocsin.cli.remote;

import org.jspecify.annotations.NullMarked;
