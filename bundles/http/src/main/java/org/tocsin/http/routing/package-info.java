/** Turns a servlet request into a typed call of one route, and its result into an answer. */
@NullMarked
package org.tocsin.http.routing;

import org.jspecify.annotations.NullMarked;
