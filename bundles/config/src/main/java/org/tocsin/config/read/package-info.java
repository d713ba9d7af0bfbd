/** Turns trees into checked definitions, one reader for each family of them. */
@NullMarked
package org.tocsin.config.read;

import org.jspecify.annotations.NullMarked;
