/** A GSM modem in software. It shares no code with the driver, so that each checks the other. */
@NullMarked
package org.tocsin.hardware.emulator;

import org.jspecify.annotations.NullMarked;
