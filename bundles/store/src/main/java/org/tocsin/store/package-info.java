/** SQLite and PostgreSQL behind one interface. */
@NullMarked
package org.tocsin.store;

import org.jspecify.annotations.NullMarked;
