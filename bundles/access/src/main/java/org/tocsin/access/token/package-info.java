/** Tells whose a token is, and keeps the administrator's. */
@NullMarked
package org.tocsin.access.token;

import org.jspecify.annotations.NullMarked;
