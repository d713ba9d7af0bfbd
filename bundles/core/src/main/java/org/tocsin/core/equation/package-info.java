/** Trend equations: their language, and their evaluation one sample at a time. */
@NullMarked
package org.tocsin.core.equation;

import org.jspecify.annotations.NullMarked;
