/** What the subcommands share. */
@NullMarked
package org.tocsin.cli.support;

import org.jspecify.annotations.NullMarked;
