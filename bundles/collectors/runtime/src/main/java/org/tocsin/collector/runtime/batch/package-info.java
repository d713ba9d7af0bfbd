/** What one collection yields, and its form on disk and on the wire. */
@NullMarked
package org.tocsin.collector.runtime.batch;

import org.jspecify.annotations.NullMarked;
