/** The AT dialogue of ITU-T V.250 and 3GPP TS 27.005, over any line. */
@NullMarked
package org.tocsin.hardware.at;

import org.jspecify.annotations.NullMarked;
