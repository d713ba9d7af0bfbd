/** Who may use the server. */
@NullMarked
package org.tocsin.access;

import org.jspecify.annotations.NullMarked;
