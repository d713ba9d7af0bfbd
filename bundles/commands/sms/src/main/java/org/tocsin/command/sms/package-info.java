/** Sends an SMS through a GSM modem. */
@NullMarked
package org.tocsin.command.sms;

import org.jspecify.annotations.NullMarked;
