package org.tocsin.store.jdbc;

import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.store.StoreException;

/**
 * The advisory lock that makes a server the active one.
 *
 * <p>PostgreSQL frees it when its session ends, which a frozen server's never does. So the holder
 * keeps a pulse, on a thread and a connection that do nothing else, and a server that wants the
 * lock ends the sessions of a holder that PostgreSQL has not heard from. A pulse writes nothing:
 * neither a slow nor a full disk stops it.
 */
final class PostgresLock {
  /** All sessions of a server bear this name, followed by the server's id. */
  static final String APPLICATION = "Tocsin ";

  /** After this, by the database's clock, a holder is suspected. */
  static final Duration SILENCE = Duration.ofSeconds(4);

  private static final Logger LOG = LoggerFactory.getLogger(PostgresLock.class);
  private static final Duration PULSE = Duration.ofMillis(500);

  /** Lets a holder be heard when it was the database that stood still, or its clock that jumped. */
  private static final Duration SECOND_LOOK = PULSE.multipliedBy(2);

  private static final String KEY = "hashtext('tocsin'), hashtext(coalesce(current_schema(), ''))";
  private static final String HOLDER =
      """
      SELECT holder.pid, holder.application_name,
        (extract(epoch FROM max(kin.state_change)) * 1000)::bigint,
        (abs(extract(epoch FROM clock_timestamp() - max(kin.state_change))) * 1000)::bigint
      FROM pg_locks
        JOIN pg_stat_activity holder USING (pid)
        JOIN pg_stat_activity kin USING (application_name)
      WHERE locktype = 'advisory' AND granted AND objsubid = 2
        AND holder.datname = current_database() AND (classid::int, objid::int) = (%s)
      GROUP BY 1, 2
      """
          .formatted(KEY);

  private final String application;
  private final Supplier<Session> sessions;
  private CountDownLatch release = new CountDownLatch(0);
  private @Nullable Holder suspect;
  private long suspectedAt;

  PostgresLock(String application, Supplier<Session> sessions) {
    this.application = application;
    this.sessions = sessions;
  }

  /** Tries once, outside a transaction. False means that another server has it. */
  boolean acquire(Sql sql) throws SQLException {
    if (tryLock(sql)) {
      return true;
    }
    List<Holder> holders =
        sql.list(
            HOLDER,
            row -> new Holder(row.getInt(1), row.getString(2), row.getLong(3), row.getLong(4)));
    if (holders.isEmpty()) {
      return tryLock(sql);
    }
    Holder holder = holders.get(0);
    if (holder.application().equals(application)) {
      sql.number("SELECT pg_terminate_backend(?)::int", holder.process());
      throw new StoreException("this server's previous connection has not ended yet");
    }
    if (isFrozen(holder)) {
      LOG.warn("The active server has been silent for {} ms, and is cut off", holder.silence());
      suspect = null;
      sql.number(
          "SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity WHERE application_name = ?",
          holder.application());
    }
    return false;
  }

  /** Takes note that the session which may have had the lock is closed. */
  void released() {
    release.countDown();
  }

  private boolean tryLock(Sql sql) throws SQLException {
    if (sql.number("SELECT pg_try_advisory_lock(" + KEY + ")::int") == 0) {
      return false;
    }
    CountDownLatch end = new CountDownLatch(1);
    release = end;
    Thread pulse = new Thread(() -> beatUntil(end), "tocsin-pulse");
    pulse.setDaemon(true);
    pulse.start();
    return true;
  }

  private boolean isFrozen(Holder holder) {
    if (!holder.application().startsWith(APPLICATION) || holder.silence() < SILENCE.toMillis()) {
      suspect = null;
      return false;
    }
    if (suspect == null || suspect.lastHeard() != holder.lastHeard()) {
      suspect = holder;
      suspectedAt = System.nanoTime();
    }
    return System.nanoTime() - suspectedAt >= SECOND_LOOK.toNanos();
  }

  private void beatUntil(CountDownLatch end) {
    try (Session session = sessions.get()) {
      while (!end.await(PULSE.toMillis(), TimeUnit.MILLISECONDS)) {
        try {
          session.run(sql -> sql.number("SELECT 1"));
        } catch (StoreException | OutOfMemoryError e) {
          LOG.debug("A pulse was missed: {}", e.getMessage());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * The session that has the lock.
   *
   * @param lastHeard when any session of its server last began or ended a statement
   * @param silence the milliseconds since; 0 if the database does not tell this user
   */
  private record Holder(int process, String application, long lastHeard, long silence) {}
}
