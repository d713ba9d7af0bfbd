/** Code that several Commands copy into their own jars. */
@NullMarked
package org.tocsin.command.support;

import org.jspecify.annotations.NullMarked;
