/** What every verb is built on: its syntax, its surroundings and the common options. */
@NullMarked
package org.tocsin.shell.frame;

import org.jspecify.annotations.NullMarked;
