/** What operators define, checked and immutable. Every name that one refers to exists. */
@NullMarked
package org.tocsin.core.definition;

import org.jspecify.annotations.NullMarked;
