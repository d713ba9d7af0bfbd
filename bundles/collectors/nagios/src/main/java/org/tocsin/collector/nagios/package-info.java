/** Runs monitoring plugins. */
@NullMarked
package org.tocsin.collector.nagios;

import org.jspecify.annotations.NullMarked;
