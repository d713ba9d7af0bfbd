/** The GSM modem driver. */
@NullMarked
package org.tocsin.hardware;

import org.jspecify.annotations.NullMarked;
