/** Reads samples written as JSON, JSON Lines or CSV. */
@NullMarked
package org.tocsin.formats;

import org.jspecify.annotations.NullMarked;
