/** Text for a terminal, which nothing that an agent or a peer sent can control. */
@NullMarked
package org.tocsin.shell.output;

import org.jspecify.annotations.NullMarked;
