/** What Tocsin's own inputs can say beyond the plugin API: agents that describe themselves. */
@NullMarked
package org.tocsin.core.input;

import org.jspecify.annotations.NullMarked;
