/** What bin/tocsin runs outside the server. */
@NullMarked
package org.tocsin.cli;

import org.jspecify.annotations.NullMarked;
