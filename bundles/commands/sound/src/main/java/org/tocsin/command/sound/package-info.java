/** Plays a sound. */
@NullMarked
package org.tocsin.command.sound;

import org.jspecify.annotations.NullMarked;
