/** Sends mail over SMTP. */
@NullMarked
package org.tocsin.command.mail;

import org.jspecify.annotations.NullMarked;
