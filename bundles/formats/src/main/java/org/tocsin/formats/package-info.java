/** Reads samples written as JSON, JSON Lines or CSV, and writes views as JSON. */
@NullMarked
package org.tocsin.formats;

import org.jspecify.annotations.NullMarked;
