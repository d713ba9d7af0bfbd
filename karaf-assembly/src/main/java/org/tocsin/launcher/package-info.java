/** What `bin/tocsin server` runs: the checks that come before Karaf, and then Karaf. */
@NullMarked
package org.tocsin.launcher;

import org.jspecify.annotations.NullMarked;
