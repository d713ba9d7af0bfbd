/** Texts, numbers and their form on the air: 3GPP TS 23.038 and TS 23.040. */
@NullMarked
package org.tocsin.hardware.pdu;

import org.jspecify.annotations.NullMarked;
