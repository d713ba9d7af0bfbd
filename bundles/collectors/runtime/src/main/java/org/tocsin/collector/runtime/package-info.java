/** Runs Collectors, in the server or as a remote agent. */
@NullMarked
package org.tocsin.collector.runtime;

import org.jspecify.annotations.NullMarked;
