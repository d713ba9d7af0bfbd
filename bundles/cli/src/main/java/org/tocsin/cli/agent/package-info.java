/** Runs Collectors on a machine that has no server. */
@NullMarked
package org.tocsin.cli.agent;

import org.jspecify.annotations.NullMarked;
