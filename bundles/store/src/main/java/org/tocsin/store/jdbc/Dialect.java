package org.tocsin.store.jdbc;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import javax.sql.DataSource;
import org.tocsin.core.message.Escapes;
import org.tocsin.store.StoreException;

/** What differs between the databases. */
sealed interface Dialect permits Sqlite, Postgres {

  /**
   * Returns the dialect of a JDBC URL. A wrong URL is reported by {@link #dataSource}.
   *
   * @param self tells this server from all others
   */
  static Dialect of(String url, long self) {
    return url.startsWith(Sqlite.PREFIX) ? new Sqlite(url) : new Postgres(url, self);
  }

  String description();

  DataSource dataSource();

  /** Fills in the types of a migration script. */
  String translate(String script);

  /** Tells whether a server may use the database while another has the lock. */
  boolean isShared();

  /** Readies the connection through which all writes go. */
  void prepareWriter(Sql sql) throws SQLException;

  /** Shuts other servers out, for as long as that connection lasts. False if one was first. */
  boolean lock(Sql sql) throws SQLException;

  /** Lets other servers in again, once that connection is closed. */
  void unlock();

  /** Makes the reads of a transaction see one moment of the database. */
  void beginSnapshot(Sql sql) throws SQLException;

  /** Removes credentials from a driver's message. */
  String redact(String message);

  /** Leaves the cause out, because a driver's exceptions can quote the URL. */
  default StoreException failure(Exception e) {
    // The first exception of a batch only says that it failed, or repeats its values.
    Throwable telling =
        e instanceof SQLException sql && sql.getNextException() != null
            ? sql.getNextException()
            : e;
    return new StoreException(
        Escapes.line(redact(requireNonNullElse(telling.getMessage(), telling.toString()))));
  }
}
