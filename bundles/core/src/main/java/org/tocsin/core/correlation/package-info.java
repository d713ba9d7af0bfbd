/** The rules of correlation alerts and the filters of trap alerts. */
@NullMarked
package org.tocsin.core.correlation;

import org.jspecify.annotations.NullMarked;
