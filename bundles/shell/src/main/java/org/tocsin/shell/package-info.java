/**
 * Puts the verbs into Karaf's shell.
 *
 * <p>They are console commands parsed by picocli, not Karaf actions. An action takes no option
 * after its first argument and no argument that starts with a hyphen, and its completion stops at
 * the first pattern.
 */
@NullMarked
package org.tocsin.shell;

import org.jspecify.annotations.NullMarked;
