/** Sends an XMPP message. */
@NullMarked
package org.tocsin.command.jabber;

import org.jspecify.annotations.NullMarked;
