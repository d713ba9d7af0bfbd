/** What the Tab key offers. */
@NullMarked
package org.tocsin.shell.completion;

import org.jspecify.annotations.NullMarked;
