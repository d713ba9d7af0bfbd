/** Measures the machine that it runs on. */
@NullMarked
package org.tocsin.collector.host;

import org.jspecify.annotations.NullMarked;
