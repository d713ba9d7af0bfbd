package org.tocsin.store.jdbc;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tocsin.store.ClusterStore;
import org.tocsin.store.Errand;
import org.tocsin.store.Member;
import org.tocsin.store.Presence;
import org.tocsin.store.Reply;
import org.tocsin.store.codec.ErrandJson;
import org.tocsin.store.codec.OfferJson;

/** The tables {@code server} and {@code errand}, on PostgreSQL and by its clock. */
final class ClusterTables implements ClusterStore, AutoCloseable {
  private static final String NOW = "(extract(epoch FROM clock_timestamp()) * 1000)::bigint";

  /** Each server listens on this, followed by its id. */
  private static final String CHANNEL = "tocsin_";

  /** A row that a frozen server has locked must not hold up the others. */
  private static final String IMPATIENT = "SET lock_timeout = '2s'";

  /** An older errand is not taken, since its sender has given it up or is gone. */
  private static final Duration SHELF_LIFE = Member.MAX_SILENCE.multipliedBy(2);

  private static final Duration ORPHANED = Duration.ofMinutes(1);
  private static final Duration FORGOTTEN = Duration.ofDays(1);

  private final Database database;
  private final long self;
  private final Session listener;
  private final Session poster;
  private volatile @Nullable Presence recorded;

  ClusterTables(Database database, Dialect dialect, long self) {
    this.database = database;
    this.self = self;
    listener =
        new Session(dialect, IMPATIENT, "SET synchronous_commit = off", "LISTEN " + CHANNEL + self);
    // Synced, or a crash of the database could give one number, and so one reply, to two errands.
    poster = new Session(dialect, IMPATIENT, "SET synchronous_commit = on");
  }

  @Override
  public List<Member> attend(Presence presence) {
    return open(listener)
        .run(
            sql -> {
              announce(sql, presence);
              sweep(sql, presence.name());
              return sql.list(
                  """
                  SELECT *, id = (%s) AS holder, abs(%s - seen) AS silence,
                    ? || id IN (SELECT application_name FROM pg_stat_activity) IS TRUE AS connected
                  FROM server ORDER BY name, id
                  """
                      .formatted(Database.HOLDER, NOW),
                  this::member,
                  PostgresLock.APPLICATION);
            });
  }

  @Override
  public void leave() {
    open(listener).run(sql -> sql.update("DELETE FROM server WHERE id = ?", self));
  }

  @Override
  public void resign() {
    String statement =
        """
        SELECT count(pg_terminate_backend(pid)) FROM pg_locks JOIN pg_stat_activity USING (pid)
        WHERE locktype = 'advisory' AND granted AND application_name = ?
        """;
    open(listener).run(sql -> sql.number(statement, PostgresLock.APPLICATION + self));
  }

  @Override
  public long post(long addressee, Errand errand) {
    String statement =
        """
        WITH posted AS (
          INSERT INTO errand (time, sender, addressee, taken, request)
          VALUES (%s, ?, ?, false, ?) RETURNING id, addressee)
        SELECT id, pg_notify(? || addressee, '') FROM posted
        """
            .formatted(NOW);
    return open(poster)
        .run(sql -> sql.number(statement, self, addressee, ErrandJson.write(errand), CHANNEL));
  }

  @Override
  public Mail collect(Duration limit) {
    // Word of what came while there was no connection is lost, so it looks in any case.
    open(listener).awaitNotification(limit);
    Mail mail = new Mail(new TreeMap<>(), new TreeMap<>());
    List<Map.Entry<Long, String>> requests =
        listener.run(
            sql -> {
              sql.scan(
                  "DELETE FROM errand WHERE sender = ? AND reply IS NOT NULL RETURNING id, reply",
                  row -> mail.replies().put(row.getLong(1), ErrandJson.readReply(row.getString(2))),
                  self);
              return sql.list(
                  "UPDATE errand SET taken = true WHERE addressee = ? AND NOT taken AND time > "
                      + NOW
                      + " - ? RETURNING id, request",
                  row -> Map.entry(row.getLong(1), row.getString(2)),
                  self,
                  SHELF_LIFE.toMillis());
            });
    for (Map.Entry<Long, String> request : requests) {
      try {
        mail.errands().put(request.getKey(), ErrandJson.readErrand(request.getValue()));
      } catch (IllegalArgumentException fromAnotherRelease) {
        reply(request.getKey(), new Reply.Refused("its release cannot read the request"));
      }
    }
    return mail;
  }

  @Override
  public void reply(long errand, Reply reply) {
    String statement =
        """
        WITH answered AS (
          UPDATE errand SET reply = ? WHERE id = ? AND addressee = ? RETURNING sender)
        SELECT sender, pg_notify(? || sender, '') FROM answered
        """;
    open(poster).run(sql -> sql.number(statement, ErrandJson.write(reply), errand, self, CHANNEL));
  }

  @Override
  public boolean recall(long errand) {
    String statement = "DELETE FROM errand WHERE id = ? RETURNING (NOT taken)::int";
    return open(poster).run(sql -> sql.number(statement, errand)) == 1;
  }

  @Override
  public void close() {
    poster.close();
    listener.close();
  }

  /** A database in another release's format is left untouched. */
  private Session open(Session session) {
    if (!database.isOpen()) {
      throw Database.notOpen();
    }
    return session;
  }

  private void announce(Sql sql, Presence presence) throws SQLException {
    if (presence.equals(recorded)
        && sql.update("UPDATE server SET seen = " + NOW + " WHERE id = ?", self) == 1) {
      return;
    }
    recorded = null;
    sql.update(
        """
        INSERT INTO server VALUES (?, ?, ?, %s, ?, ?, ?)
        ON CONFLICT (id) DO UPDATE SET seen = excluded.seen, files = excluded.files,
          files_in_force = excluded.files_in_force, commands = excluded.commands
        """
            .formatted(NOW),
        self,
        presence.name(),
        presence.version(),
        presence.files(),
        presence.filesInForce(),
        OfferJson.write(presence.commands()));
    recorded = presence;
  }

  /** Deletes this server's earlier runs, servers that are long gone, and errands without sender. */
  private static void sweep(Sql sql, String name) throws SQLException {
    sql.update(
        "DELETE FROM server WHERE " + NOW + " - seen > CASE name WHEN ? THEN ? ELSE ? END",
        name,
        Member.MAX_SILENCE.toMillis(),
        FORGOTTEN.toMillis());
    sql.update(
        """
        DELETE FROM errand WHERE time < %s - ?
          AND sender NOT IN (SELECT id FROM server WHERE seen > %s - ?)
        """
            .formatted(NOW, NOW),
        ORPHANED.toMillis(),
        ORPHANED.toMillis());
  }

  private Member member(ResultSet row) throws SQLException {
    long id = row.getLong("id");
    return new Member(
        id,
        new Presence(
            row.getString("name"),
            row.getString("version"),
            row.getString("files"),
            row.getString("files_in_force"),
            OfferJson.read(row.getString("commands"))),
        id == self,
        row.getBoolean("holder"),
        row.getBoolean("connected"),
        Instant.ofEpochMilli(row.getLong("seen")),
        Duration.ofMillis(row.getLong("silence")));
  }
}
