/** Loads, shows and edits definitions, and reports each mistake with its place. */
@NullMarked
package org.tocsin.config;

import org.jspecify.annotations.NullMarked;
