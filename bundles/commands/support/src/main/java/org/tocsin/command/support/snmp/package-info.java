/** The identity of an SNMPv3 engine, which the sender and the receiver of traps both need. */
@NullMarked
package org.tocsin.command.support.snmp;

import org.jspecify.annotations.NullMarked;
