/** The Commands that write to the server's own logs. They go through the outbox like any other. */
@NullMarked
package org.tocsin.server.builtin;

import org.jspecify.annotations.NullMarked;
