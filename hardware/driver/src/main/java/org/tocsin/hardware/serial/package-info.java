/** Serial ports. The native library is loaded only when a port is first opened or listed. */
@NullMarked
package org.tocsin.hardware.serial;

import org.jspecify.annotations.NullMarked;
