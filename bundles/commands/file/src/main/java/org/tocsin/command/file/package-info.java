/** Appends a line to a file. */
@NullMarked
package org.tocsin.command.file;

import org.jspecify.annotations.NullMarked;
