/** The administrator's token. */
@NullMarked
package org.tocsin.access.token;

import org.jspecify.annotations.NullMarked;
