package org.tocsin.store.jdbc;

import java.sql.SQLException;
import javax.sql.DataSource;

/** What differs between the databases. */
sealed interface Dialect permits Sqlite, Postgres {
  String IN_USE = "another server is using this database";

  /** Returns the dialect of a JDBC URL. A wrong URL is reported by {@link #dataSource}. */
  static Dialect of(String url) {
    return url.startsWith(Sqlite.PREFIX) ? new Sqlite(url) : new Postgres(url);
  }

  String description();

  DataSource dataSource();

  /** Fills in the types of a migration script. */
  String translate(String script);

  /** Readies the connection through which all writes go, and shuts other servers out. */
  void prepareWriter(Sql sql) throws SQLException;

  /** Lets other servers in again, once that connection is closed. */
  void releaseWriter();

  /** Makes the reads of a transaction see one moment of the database. */
  void beginSnapshot(Sql sql) throws SQLException;

  /** Removes credentials from a driver's message. */
  String redact(String message);
}
