/** The way in over SSH: the login, and the command that bin/tocsin calls. */
@NullMarked
package org.tocsin.access.ssh;

import org.jspecify.annotations.NullMarked;
