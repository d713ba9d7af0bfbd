/** Sends to a syslog server. */
@NullMarked
package org.tocsin.command.syslog;

import org.jspecify.annotations.NullMarked;
