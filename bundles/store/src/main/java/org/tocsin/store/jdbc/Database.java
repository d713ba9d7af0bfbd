package org.tocsin.store.jdbc;

import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.tocsin.core.message.Escapes;
import org.tocsin.store.StoreException;

/**
 * Transactions: a pool for reading, and one connection for writing. That connection holds the lock
 * that shuts other servers out, so a server that has lost the lock cannot write.
 */
final class Database implements AutoCloseable {
  private static final int READERS = 4;
  private static final long POOL_WAIT_MILLIS = 5_000;

  private final Dialect dialect;
  private final ReentrantLock writing = new ReentrantLock(true);
  private @Nullable Connection writer;
  private volatile @Nullable HikariDataSource readers;

  /** How often the database had been claimed when this server last did so. */
  private long generation = -1;

  private boolean closed;

  Database(Dialect dialect) {
    this.dialect = dialect;
  }

  void claim() {
    writing.lock();
    try {
      generation = transact(false, this::nextGeneration);
      readers = readers == null ? pool() : readers;
    } finally {
      writing.unlock();
    }
  }

  <T> T write(Work<T> work) {
    return transact(true, work);
  }

  void run(Step step) {
    write(
        sql -> {
          step.run(sql);
          return true;
        });
  }

  <T> T read(Work<T> work) {
    HikariDataSource pool = readers;
    if (pool == null) {
      throw new StoreException("the database has not been opened yet");
    }
    try (Connection connection = pool.getConnection()) {
      Sql sql = new Sql(connection);
      dialect.beginSnapshot(sql);
      T result = work.run(sql);
      connection.commit();
      return result;
    } catch (SQLException | IllegalArgumentException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    writing.lock();
    try {
      closed = true;
      Optional.ofNullable(readers).ifPresent(HikariDataSource::close);
      disconnect();
    } finally {
      writing.unlock();
    }
  }

  private long nextGeneration(Sql sql) throws SQLException {
    Migrations.apply(sql, dialect);
    sql.update("UPDATE meta SET value = value + 1 WHERE name = 'generation'");
    return storedGeneration(sql);
  }

  private <T> T transact(boolean mustBeClaimed, Work<T> work) {
    writing.lock();
    boolean committed = false;
    try {
      Connection connection = writer == null ? connect(mustBeClaimed) : writer;
      T result = work.run(new Sql(connection));
      connection.commit();
      committed = true;
      return result;
    } catch (SQLException | IllegalArgumentException e) {
      throw failure(e);
    } finally {
      // Closing is the one rollback that works in whatever state a failure leaves a connection.
      if (!committed) {
        disconnect();
      }
      writing.unlock();
    }
  }

  private Connection connect(boolean mustBeClaimed) throws SQLException {
    if (closed) {
      throw new StoreException("the server is stopping");
    }
    Connection connection = dialect.dataSource().getConnection();
    writer = connection;
    Sql sql = new Sql(connection);
    dialect.prepareWriter(sql);
    connection.setAutoCommit(false);
    if (mustBeClaimed && storedGeneration(sql) != generation) {
      throw new StoreException("another server has used this database in the meantime");
    }
    return connection;
  }

  private void disconnect() {
    Connection connection = writer;
    writer = null;
    try {
      if (connection != null) {
        connection.close();
      }
    } catch (SQLException e) {
      LoggerFactory.getLogger(Database.class)
          .debug("Closing a broken connection failed: {}", failure(e).getMessage());
    }
    dialect.releaseWriter();
  }

  private HikariDataSource pool() {
    HikariConfig config = new HikariConfig();
    config.setPoolName("tocsin-readers");
    config.setDataSource(dialect.dataSource());
    config.setAutoCommit(false);
    config.setMaximumPoolSize(READERS);
    config.setMinimumIdle(0);
    config.setConnectionTimeout(POOL_WAIT_MILLIS);
    config.setInitializationFailTimeout(-1);
    return new HikariDataSource(config);
  }

  private static long storedGeneration(Sql sql) throws SQLException {
    return sql.number("SELECT value FROM meta WHERE name = 'generation'");
  }

  /** Leaves the cause out, because a driver's exceptions can quote the URL. */
  private StoreException failure(Exception e) {
    // The first exception of a batch only says that it failed, or repeats its values.
    Throwable telling =
        e instanceof SQLException sql && sql.getNextException() != null
            ? sql.getNextException()
            : e;
    return new StoreException(
        Escapes.line(dialect.redact(requireNonNullElse(telling.getMessage(), telling.toString()))));
  }

  interface Work<T> {
    T run(Sql sql) throws SQLException;
  }

  interface Step {
    void run(Sql sql) throws SQLException;
  }
}
