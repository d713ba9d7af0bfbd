/** Special days from iCalendar files. */
@NullMarked
package org.tocsin.config.ical;

import org.jspecify.annotations.NullMarked;
