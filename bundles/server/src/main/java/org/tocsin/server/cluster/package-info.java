/** The other servers on the database: who they are, their Commands, and errands between them. */
@NullMarked
package org.tocsin.server.cluster;

import org.jspecify.annotations.NullMarked;
