/** The store on SQLite and PostgreSQL, with one body of SQL for both. */
@NullMarked
package org.tocsin.store.jdbc;

import org.jspecify.annotations.NullMarked;
