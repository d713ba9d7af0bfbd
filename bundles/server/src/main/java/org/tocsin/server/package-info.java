/** Wires the server together with Declarative Services. */
@NullMarked
package org.tocsin.server;

import org.jspecify.annotations.NullMarked;
