/** The stored forms of samples, notifications and alert states. Released forms stay readable. */
@NullMarked
package org.tocsin.store.codec;

import org.jspecify.annotations.NullMarked;
