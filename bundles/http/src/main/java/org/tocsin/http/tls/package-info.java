/** HTTPS: a second listener for all that the HTTP whiteboard serves. */
@NullMarked
package org.tocsin.http.tls;

import org.jspecify.annotations.NullMarked;
