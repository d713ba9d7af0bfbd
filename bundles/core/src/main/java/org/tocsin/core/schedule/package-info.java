/** When alerts may fire, and when downtimes apply. All of it follows the wall clock of a zone. */
@NullMarked
package org.tocsin.core.schedule;

import org.jspecify.annotations.NullMarked;
