package org.tocsin.store.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.slf4j.LoggerFactory;
import org.tocsin.store.StoreException;

/**
 * A PostgreSQL connection for one purpose, made when it is needed. Each statement commits by
 * itself, so a server that freezes leaves no row locked.
 */
final class Session implements AutoCloseable {
  private final Dialect dialect;
  private final List<String> setup;
  private @Nullable Connection connection;
  private boolean closed;

  /** Takes the statements with which every new connection starts. */
  Session(Dialect dialect, String... setup) {
    this.dialect = dialect;
    this.setup = List.of(setup);
  }

  <T> T run(Database.Work<T> work) {
    return use(open -> work.run(new Sql(open)));
  }

  /** Waits for a NOTIFY on a channel that this session listens to, and tells whether one came. */
  boolean awaitNotification(Duration limit) {
    // To the driver, 0 is for ever.
    int millis = (int) Math.max(1, limit.toMillis());
    return use(open -> open.unwrap(PGConnection.class).getNotifications(millis).length > 0);
  }

  @Override
  public synchronized void close() {
    closed = true;
    disconnect();
  }

  /** Closes a connection that may be broken. */
  static void discard(@Nullable Connection connection, Dialect dialect) {
    try {
      if (connection != null) {
        connection.close();
      }
    } catch (SQLException e) {
      LoggerFactory.getLogger(Session.class)
          .debug("Closing a broken connection failed: {}", dialect.failure(e).getMessage());
    }
  }

  private synchronized <T> T use(Use<T> use) {
    if (closed) {
      throw new StoreException("the server is stopping");
    }
    try {
      return use.of(connection == null ? connect() : connection);
    } catch (SQLException | IllegalArgumentException e) {
      disconnect();
      throw dialect.failure(e);
    }
  }

  private Connection connect() throws SQLException {
    Connection fresh = dialect.dataSource().getConnection();
    connection = fresh;
    for (String statement : setup) {
      new Sql(fresh).update(statement);
    }
    return fresh;
  }

  private void disconnect() {
    discard(connection, dialect);
    connection = null;
  }

  private interface Use<T> {
    T of(Connection connection) throws SQLException;
  }
}
