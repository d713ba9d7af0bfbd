/** The HTML page of a backtest or a replay. */
@NullMarked
package org.tocsin.formats.report;

import org.jspecify.annotations.NullMarked;
