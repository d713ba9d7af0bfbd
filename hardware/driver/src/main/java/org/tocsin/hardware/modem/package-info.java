/** A GSM modem that looks after itself: it connects, unlocks, sends and empties its SIM. */
@NullMarked
package org.tocsin.hardware.modem;

import org.jspecify.annotations.NullMarked;
