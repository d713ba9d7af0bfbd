/** Starts real servers on loopback for the tests. */
@NullMarked
package org.tocsin.peers;

import org.jspecify.annotations.NullMarked;
