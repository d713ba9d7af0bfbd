/** What the server keeps on disk. Times are epoch milliseconds. */
@NullMarked
package org.tocsin.store;

import org.jspecify.annotations.NullMarked;
