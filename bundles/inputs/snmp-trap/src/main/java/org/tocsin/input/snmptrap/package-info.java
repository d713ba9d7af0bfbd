/** Takes SNMP traps and informs. */
@NullMarked
package org.tocsin.input.snmptrap;

import org.jspecify.annotations.NullMarked;
