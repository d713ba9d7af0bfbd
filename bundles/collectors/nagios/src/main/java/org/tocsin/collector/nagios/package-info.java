/** Runs monitoring plugins, as Nagios does. */
@NullMarked
package org.tocsin.collector.nagios;

import org.jspecify.annotations.NullMarked;
