/** Draws a module's history as a PNG in plain Java: a server may have neither AWT nor fonts. */
@NullMarked
package org.tocsin.command.mail.chart;

import org.jspecify.annotations.NullMarked;
