/** LogTrend's five command-line tools, as faces on {@code check} and the shell's commands. */
@NullMarked
package org.tocsin.cli.logtrend;

import org.jspecify.annotations.NullMarked;
