/** Translates LogTrend's XML files into the trees that YAML gives. */
@NullMarked
package org.tocsin.config.logtrend;

import org.jspecify.annotations.NullMarked;
