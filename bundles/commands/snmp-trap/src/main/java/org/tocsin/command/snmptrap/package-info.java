/** Sends an SNMP trap or inform. */
@NullMarked
package org.tocsin.command.snmptrap;

import org.jspecify.annotations.NullMarked;
