/** Takes Prometheus remote write. */
@NullMarked
package org.tocsin.input.prometheus;

import org.jspecify.annotations.NullMarked;
