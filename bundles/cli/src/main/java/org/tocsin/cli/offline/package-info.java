/** The subcommands that need no server. */
@NullMarked
package org.tocsin.cli.offline;

import org.jspecify.annotations.NullMarked;
