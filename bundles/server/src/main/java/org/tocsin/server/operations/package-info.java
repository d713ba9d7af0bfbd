/** All that an operator can see and do. The shell and the HTTP API are thin faces on it. */
@NullMarked
package org.tocsin.server.operations;

import org.jspecify.annotations.NullMarked;
