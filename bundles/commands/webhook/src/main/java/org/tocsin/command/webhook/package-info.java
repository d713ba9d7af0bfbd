/** Posts to a URL. */
@NullMarked
package org.tocsin.command.webhook;

import org.jspecify.annotations.NullMarked;
