/** Takes the files of Pandora FMS agents, over Tentacle or from a folder. */
@NullMarked
package org.tocsin.input.pandora;

import org.jspecify.annotations.NullMarked;
