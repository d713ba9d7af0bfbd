/** Sends an order to a Pandora FMS agent. */
@NullMarked
package org.tocsin.command.agentcontrol;

import org.jspecify.annotations.NullMarked;
