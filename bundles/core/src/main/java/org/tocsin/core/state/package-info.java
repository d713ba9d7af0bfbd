/** What the evaluator remembers and reports, as the store sees it. Times are epoch milliseconds. */
@NullMarked
package org.tocsin.core.state;

import org.jspecify.annotations.NullMarked;
