/** Reads XML with its line numbers, and never anything that it refers to. */
@NullMarked
package org.tocsin.config.logtrend.xml;

import org.jspecify.annotations.NullMarked;
