/** The tocsin:* commands of the Karaf shell. */
@NullMarked
package org.tocsin.shell;

import org.jspecify.annotations.NullMarked;
