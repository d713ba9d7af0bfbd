/** Finds what is valid in a set of definitions, but surely not meant. */
@NullMarked
package org.tocsin.config.lint;

import org.jspecify.annotations.NullMarked;
