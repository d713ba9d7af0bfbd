/** Shows a window on an X display. */
@NullMarked
package org.tocsin.command.xmessage;

import org.jspecify.annotations.NullMarked;
