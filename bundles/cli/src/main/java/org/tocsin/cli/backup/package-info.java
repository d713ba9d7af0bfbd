/** {@code tocsin backup} and {@code tocsin restore}. */
@NullMarked
package org.tocsin.cli.backup;

import org.jspecify.annotations.NullMarked;
