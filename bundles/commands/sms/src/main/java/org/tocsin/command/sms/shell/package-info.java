/** The shell commands for modems. */
@NullMarked
package org.tocsin.command.sms.shell;

import org.jspecify.annotations.NullMarked;
