/** Reads samples, events and log lines from JSON, JSON Lines or CSV, and writes views as JSON. */
@NullMarked
package org.tocsin.formats;

import org.jspecify.annotations.NullMarked;
