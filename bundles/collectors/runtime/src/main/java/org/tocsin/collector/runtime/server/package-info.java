/** Runs the agents that the server's definitions ask for, and takes the data of remote ones. */
@NullMarked
package org.tocsin.collector.runtime.server;

import org.jspecify.annotations.NullMarked;
