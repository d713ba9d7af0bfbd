package org.tocsin.store.jdbc;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.tocsin.store.StandbyException;
import org.tocsin.store.StoreException;

/**
 * Transactions: a pool for reading, and one connection for writing. That connection holds the lock
 * that shuts other servers out, so a server that has lost the lock cannot write.
 */
final class Database implements AutoCloseable {
  static final String HOLDER = "SELECT value FROM meta WHERE name = 'holder'";

  private static final int READERS = 4;
  private static final long POOL_WAIT_MILLIS = 5_000;

  /** For how long a write proves that this server has the lock: well within the allowed silence. */
  private static final Duration TRUST = PostgresLock.SILENCE.dividedBy(2);

  private final Dialect dialect;
  private final long self;
  private final ReentrantLock writing = new ReentrantLock(true);
  private @Nullable Writer writer;
  private boolean locked;
  private Tenure tenure = Tenure.NONE;
  private boolean closed;
  private volatile @Nullable HikariDataSource readers;

  /** By {@link System#nanoTime}, which no setting of the clock moves. */
  private volatile long trustedUntil = System.nanoTime();

  /** Takes the number under which this server is recorded as the holder of the database. */
  Database(Dialect dialect, long self) {
    this.dialect = dialect;
    this.self = self;
  }

  void claim() {
    writing.lock();
    try {
      transact(this::becomeHolder);
      tenure = Tenure.HELD;
      openReaders();
    } catch (StandbyException e) {
      tenure = Tenure.NONE;
      throw e;
    } finally {
      writing.unlock();
    }
  }

  void ping() {
    run(sql -> sql.number("SELECT 1"));
  }

  void confirm() {
    if (System.nanoTime() - trustedUntil < 0) {
      return;
    }
    try {
      ping();
    } catch (StoreException perhapsDisplaced) {
      // To be displaced is to have one's connection cut. Only a new one tells that from an outage.
      ping();
    }
  }

  /** Tells whether the database is known to be in this release's format. */
  boolean isOpen() {
    return readers != null;
  }

  /** Writes, as the one server that may. */
  <T> T write(Work<T> work) {
    writing.lock();
    try {
      if (tenure != Tenure.HELD) {
        throw isOpen() ? new StandbyException() : notOpen();
      }
      boolean lockWasLost = !locked;
      return transact(
          sql -> {
            if (lockWasLost) {
              requireHolder(sql);
            }
            return work.run(sql);
          });
    } finally {
      writing.unlock();
    }
  }

  /** Writes what no server keeps in memory, and so a standby may write too. */
  <T> T writeFromAnyServer(Work<T> work) {
    if (!dialect.isShared()) {
      return write(work);
    }
    return pooled(
        sql -> {
          // Nobody displaces a frozen standby, so its row locks must end by themselves.
          sql.update("SET LOCAL idle_in_transaction_session_timeout = '5s'");
          return work.run(sql);
        });
  }

  void run(Step step) {
    write(
        sql -> {
          step.run(sql);
          return true;
        });
  }

  <T> T read(Work<T> work) {
    return pooled(
        sql -> {
          dialect.beginSnapshot(sql);
          return work.run(sql);
        });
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

  private boolean becomeHolder(Sql sql) throws SQLException {
    Migrations.apply(sql, dialect);
    if (tenure == Tenure.NONE) {
      sql.update("UPDATE meta SET value = ? WHERE name = 'holder'", self);
    } else {
      // Without a write, so that it succeeds on a full disk.
      requireHolder(sql);
    }
    return true;
  }

  private void requireHolder(Sql sql) throws SQLException {
    if (tenure == Tenure.LOST || sql.number(HOLDER) != self) {
      throw replaced();
    }
  }

  private StandbyException replaced() {
    tenure = tenure == Tenure.NONE ? Tenure.NONE : Tenure.LOST;
    return new StandbyException();
  }

  private <T> T transact(Work<T> work) {
    boolean keepConnection = false;
    try {
      Writer open = writer == null ? connect() : writer;
      Connection connection = open.connection();
      Sql sql = open.sql();
      if (!locked && !dialect.lock(sql)) {
        if (dialect.isShared() && Migrations.areApplied(sql)) {
          openReaders();
        }
        keepConnection = dialect.isShared();
        throw replaced();
      }
      locked = true;
      connection.setAutoCommit(false);
      T result = work.run(sql);
      long beforeCommit = System.nanoTime();
      connection.commit();
      trustedUntil = beforeCommit + TRUST.toNanos();
      keepConnection = true;
      return result;
    } catch (SQLException | IllegalArgumentException e) {
      throw dialect.failure(e);
    } finally {
      // Closing is the one rollback that works in whatever state a failure leaves a connection.
      if (!keepConnection) {
        disconnect();
      }
    }
  }

  private <T> T pooled(Work<T> work) {
    HikariDataSource pool = readers;
    if (pool == null) {
      throw notOpen();
    }
    try (Connection connection = pool.getConnection()) {
      T result = work.run(new Sql(connection));
      connection.commit();
      return result;
    } catch (SQLException | IllegalArgumentException e) {
      throw dialect.failure(e);
    }
  }

  private Writer connect() throws SQLException {
    if (closed) {
      throw new StoreException("the server is stopping");
    }
    Connection connection = dialect.dataSource().getConnection();
    Writer fresh = new Writer(connection, Sql.keepingStatements(connection));
    writer = fresh;
    dialect.prepareWriter(fresh.sql());
    return fresh;
  }

  private void disconnect() {
    Connection connection = writer == null ? null : writer.connection();
    writer = null;
    locked = false;
    trustedUntil = System.nanoTime();
    Session.discard(connection, dialect);
    dialect.unlock();
  }

  private void openReaders() {
    if (readers != null) {
      return;
    }
    HikariConfig config = new HikariConfig();
    config.setPoolName("tocsin-readers");
    config.setDataSource(dialect.dataSource());
    config.setAutoCommit(false);
    config.setMaximumPoolSize(READERS);
    config.setMinimumIdle(0);
    config.setConnectionTimeout(POOL_WAIT_MILLIS);
    config.setInitializationFailTimeout(-1);
    readers = new HikariDataSource(config);
  }

  static StoreException notOpen() {
    return new StoreException("the database has not been opened yet");
  }

  private record Writer(Connection connection, Sql sql) {}

  /** Whether what this server has in memory is what the database holds. */
  private enum Tenure {
    NONE,
    HELD,
    /** Another server has been the holder, and no claim has reported that yet. */
    LOST
  }

  interface Work<T> {
    T run(Sql sql) throws SQLException;
  }

  interface Step {
    void run(Sql sql) throws SQLException;
  }
}
