package org.tocsin.store.jdbc;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Problem;
import org.tocsin.core.message.Route;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.store.Attempt;
import org.tocsin.store.OutboxStore;
import org.tocsin.store.Owed;
import org.tocsin.store.Progress;
import org.tocsin.store.codec.NotificationJson;
import org.tocsin.store.codec.Trees;

/** The tables of notifications and attempts. */
final class OutboxTables implements OutboxStore {
  private static final int ROWS_PER_PURGE = 2_000;

  /** Spelt out so that the partial index applies. */
  private static final String UNDELIVERED = "progress <> 'delivered'";

  private static final String SAVE_ATTEMPT =
      "INSERT INTO attempt SELECT seq, ?, ?, ?, ?, ?, ?, ? FROM notification WHERE id = ? ON CONFLICT DO NOTHING";
  private static final String SAVE_PROGRESS =
      """
      UPDATE notification SET progress = ?, failed = CASE WHEN ? = 'failed'
        THEN (SELECT coalesce(max(time), 0) FROM attempt WHERE attempt.notification = seq) ELSE failed END
      WHERE id = ? AND progress <> 'delivered'
      """;

  private final Database database;

  OutboxTables(Database database) {
    this.database = database;
  }

  static void save(Sql sql, List<Notification> notifications) throws SQLException {
    sql.batch(
        """
        INSERT INTO notification (id, time, kind, problem, subject, agent, module, template, action, command, progress, failed, content)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 'pending', 0, ?)
        ON CONFLICT (id) DO UPDATE SET command = excluded.command, content = excluded.content
        """,
        notifications,
        notification -> {
          Decision decision = notification.decision();
          AlertKey alert = decision.alert();
          Route route = notification.route();
          return Sql.values(
              notification.id(),
              decision.time().toEpochMilli(),
              decision.kind(),
              decision.problem().id(),
              alert.id(),
              alert.agent(),
              alert.module(),
              alert.template(),
              route.action(),
              route.command(),
              NotificationJson.write(notification));
        });
  }

  /** Deletes some of the oldest settled notifications, and returns whether there may be more. */
  static boolean purge(Sql sql, Progress progress, long before) throws SQLException {
    Where where = where(progress);
    List<Object> values = new ArrayList<>(List.of(where.values()));
    values.add(before);
    List<Long> old =
        sql.list(
            "SELECT seq FROM (SELECT seq, time FROM notification"
                + where.clause()
                + " ORDER BY seq LIMIT "
                + ROWS_PER_PURGE
                + ") AS oldest WHERE time < ?",
            row -> row.getLong(1),
            values.toArray());
    sql.batch("DELETE FROM attempt WHERE notification = ?", old, Sql::values);
    return sql.batch("DELETE FROM notification WHERE seq = ?", old, Sql::values) > 0;
  }

  @Override
  public List<Owed> all(Progress progress) {
    Where where = where(progress);
    return select(where.clause() + " ORDER BY seq", where.values());
  }

  @Override
  public long count(Progress progress) {
    Where where = where(progress);
    return database.read(
        sql -> sql.number("SELECT count(*) FROM notification" + where.clause(), where.values()));
  }

  @Override
  public List<Backlog> backlog(String exceptAgent, long failedSince) {
    return database.read(
        sql ->
            sql.list(
                """
                SELECT command,
                  count(CASE WHEN progress = 'pending' THEN 1 END),
                  coalesce(min(CASE WHEN progress = 'pending' THEN time END), 0),
                  count(CASE WHEN progress = 'failed' THEN 1 END),
                  count(CASE WHEN progress = 'failed' AND failed >= ? THEN 1 END)
                FROM notification WHERE progress <> 'delivered' AND agent <> ? GROUP BY command
                """,
                row ->
                    new Backlog(
                        row.getString(1),
                        row.getLong(2),
                        row.getLong(3),
                        row.getLong(4),
                        row.getLong(5)),
                failedSince,
                exceptAgent));
  }

  @Override
  public List<String> undeliveredIds() {
    return database.read(
        sql ->
            sql.list(
                "SELECT id FROM notification WHERE " + UNDELIVERED + " ORDER BY seq",
                row -> row.getString(1)));
  }

  @Override
  public List<Owed> withIdPrefix(String prefix) {
    return select(
        " WHERE substr(id, 1, ?) = ? AND id >= ? AND id < ? LIMIT 2",
        prefix.length(),
        prefix,
        prefix,
        prefix + "z");
  }

  @Override
  public List<Owed> ofProblem(AlertKey alert, Problem problem) {
    return select(
        " WHERE agent = ? AND subject = ? AND problem = ? ORDER BY seq",
        alert.agent(),
        alert.id(),
        problem.id());
  }

  @Override
  public List<Owed> ofAlert(AlertKey alert, long until, int limit) {
    return select(
        " WHERE agent = ? AND subject = ? AND time <= ? ORDER BY seq DESC LIMIT ?",
        alert.agent(),
        alert.id(),
        until,
        limit);
  }

  @Override
  public Page<Owed> list(Query query, @Nullable Set<String> agents, Paging paging) {
    Where where =
        where(query.progress())
            .and("command = ?", query.command())
            .and("action = ?", query.action())
            .and("agent = ?", query.agent())
            .among("agent", agents);
    return database.read(
        sql -> sql.page("notification", where, "seq", paging, row -> owed(sql, row)));
  }

  @Override
  public void update(Update update) {
    database.run(
        sql -> {
          save(sql, update.written());
          sql.batch(SAVE_ATTEMPT, update.attempts(), OutboxTables::values);
          sql.batch(
              SAVE_PROGRESS,
              update.progress().entrySet(),
              change -> Sql.values(change.getValue(), change.getValue(), change.getKey()));
        });
  }

  private static @Nullable Object[] values(Attempt step) {
    return Sql.values(
        step.number(),
        step.time(),
        step.recipient(),
        step.destination(),
        step.step(),
        step.detail(),
        step.nextAttempt(),
        step.notification());
  }

  private List<Owed> select(String clauses, Object... values) {
    return database.read(
        sql ->
            sql.list(
                "SELECT seq, id, progress, content FROM notification" + clauses,
                row -> owed(sql, row),
                values));
  }

  private static Where where(@Nullable Progress progress) {
    return new Where()
        .and("progress = ?", progress)
        .andIf(progress != null && progress != Progress.DELIVERED, UNDELIVERED);
  }

  private static Owed owed(Sql sql, ResultSet row) throws SQLException {
    String id = row.getString("id");
    return new Owed(
        NotificationJson.read(row.getString("content")),
        Trees.constant(Progress.class, row.getString("progress")),
        sql.list(
            "SELECT * FROM attempt WHERE notification = ? ORDER BY number",
            step -> attempt(id, step),
            row.getLong("seq")));
  }

  private static Attempt attempt(String notification, ResultSet row) throws SQLException {
    return new Attempt(
        notification,
        row.getInt("number"),
        row.getLong("time"),
        row.getString("recipient"),
        row.getString("destination"),
        Trees.constant(Attempt.Step.class, row.getString("outcome")),
        row.getString("detail"),
        row.getLong("next_attempt"));
  }
}
