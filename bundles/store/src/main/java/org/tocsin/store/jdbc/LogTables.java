package org.tocsin.store.jdbc;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.replay.Past;
import org.tocsin.core.state.AuditEntry;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.Explanation;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.Notice;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.store.LogStore;
import org.tocsin.store.codec.Trees;

/** The tables of events, explanations, audit entries and notices. */
final class LogTables implements LogStore {
  private static final int ROWS_PER_PURGE = 5_000;
  private static final String VALIDATE =
      "UPDATE event SET validated = TRUE WHERE NOT validated AND ";

  /** What an action writes may name any source, but always has its alert's template. */
  private static final String FROM_OUTSIDE =
      "template = '' AND (source <> '"
          + LoggedEvent.SOURCE
          + "' OR type = '"
          + LoggedEvent.REPORTED
          + "')";

  private final Database database;

  LogTables(Database database) {
    this.database = database;
  }

  static void save(Sql sql, Changes changes, List<AuditEntry> audit) throws SQLException {
    if (!changes.events().isEmpty()) {
      saveEvents(sql, changes);
    }
    sql.batch(
        "INSERT INTO explanation (time, alert, agent, module, template, sentence) VALUES (?, ?, ?, ?, ?, ?)",
        changes.explanations(),
        line ->
            Sql.values(
                line.time(),
                line.alert().id(),
                line.alert().agent(),
                line.alert().module(),
                line.alert().template(),
                line.sentence()));
    sql.batch(
        "INSERT INTO audit (time, who, operation, text) VALUES (?, ?, ?, ?)",
        audit,
        line -> Sql.values(line.time(), line.user(), line.operation(), line.text()));
  }

  /** Deletes some of a log's oldest rows, and returns whether there may be more. */
  static boolean purge(Sql sql, String table, long before) throws SQLException {
    String oldest = "SELECT id, time FROM " + table + " ORDER BY id LIMIT " + ROWS_PER_PURGE;
    return sql.update(
            "DELETE FROM "
                + table
                + " WHERE id IN (SELECT id FROM ("
                + oldest
                + ") AS oldest WHERE time < ?)",
            before)
        > 0;
  }

  /** Works out backwards which events a later one of the same commit already supersedes. */
  private static void saveEvents(Sql sql, Changes changes) throws SQLException {
    List<LoggedEvent> events = changes.events();
    sql.update(
        "UPDATE meta SET value = ? WHERE name = 'last_event_id'",
        changes.firstEventId() + events.size() - 1);
    Set<Subject> subjects = new HashSet<>();
    Set<String> extraIds = new HashSet<>();
    Deque<@Nullable Object[]> rows = new ArrayDeque<>();
    for (int i = events.size() - 1; i >= 0; i--) {
      LoggedEvent event = events.get(i);
      AlertKey key = event.subject();
      LoggedEvent.Extras extras = event.extras();
      Subject subject = Subject.of(key.agent(), key.module());
      boolean superseded = subjects.contains(subject) || extraIds.contains(extras.extraId());
      rows.addFirst(
          Sql.values(
              changes.firstEventId() + i,
              changes.clock(),
              event.time(),
              event.type(),
              event.severity(),
              event.source(),
              subject.fingerprint(),
              key.agent(),
              key.module(),
              key.template(),
              event.text(),
              superseded || event.validation().isValidated(),
              extras.extraId(),
              extras.tags(),
              extras.comment(),
              Trees.writeFields(extras.fields())));
      if (event.validation().supersedes()) {
        subjects.add(subject);
      }
      if (!extras.extraId().isEmpty()) {
        extraIds.add(extras.extraId());
      }
    }
    validate(sql, subjects);
    sql.batch(VALIDATE + "extra_id = ? AND extra_id <> ''", extraIds, Sql::values);
    sql.batch(
        """
        INSERT INTO event (id, time, happened, type, severity, source, subject, agent, module,
          template, text, validated, extra_id, tags, comment, fields)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        """,
        rows,
        row -> row);
  }

  @Override
  public Page<Numbered> events(EventQuery query, @Nullable Set<String> agents, Paging paging) {
    Where where =
        new Where()
            .and("id > ?", query.afterId())
            .and("happened >= ?", query.since())
            .and("agent = ?", query.agent())
            .among("agent", agents)
            .and("module = ?", query.module())
            .and("type = ?", query.type())
            .andIf(query.unvalidatedOnly(), "NOT validated");
    return database.read(sql -> sql.page("event", where, "id", paging, LogTables::event));
  }

  @Override
  public Map<Long, String> agentsOfEvents(List<Long> ids) {
    return database.read(
        sql -> {
          Map<Long, String> agents = new HashMap<>();
          for (long id : ids) {
            sql.scan(
                "SELECT agent FROM event WHERE id = ?",
                row -> agents.put(id, row.getString(1)),
                id);
          }
          return agents;
        });
  }

  @Override
  public int validateEvents(List<Long> ids) {
    return database.write(sql -> sql.batch(VALIDATE + "id = ?", ids, Sql::values));
  }

  @Override
  public int validateEvents(String agent, String module) {
    return database.write(sql -> validate(sql, Set.of(Subject.of(agent, module))));
  }

  @Override
  public Page<AuditEntry> audit(@Nullable String user, Paging paging) {
    return database.read(
        sql ->
            sql.page(
                "audit",
                new Where().and("who = ?", user),
                "id",
                paging,
                row ->
                    new AuditEntry(
                        row.getLong("time"),
                        row.getString("who"),
                        row.getString("operation"),
                        row.getString("text"))));
  }

  @Override
  public void addNotices(List<Notice> notices) {
    database.run(
        sql ->
            sql.batch(
                "INSERT INTO notice (time, recipient, title, text) VALUES (?, ?, ?, ?)",
                notices,
                notice ->
                    Sql.values(notice.time(), notice.recipient(), notice.title(), notice.text())));
  }

  @Override
  public Page<Notice> notices(@Nullable String recipient, Paging paging) {
    return database.read(
        sql ->
            sql.page(
                "notice",
                new Where().and("recipient = ?", recipient),
                "id",
                paging,
                row ->
                    new Notice(
                        row.getLong("time"),
                        row.getString("recipient"),
                        row.getString("title"),
                        row.getString("text"))));
  }

  @Override
  public List<Explanation> explanations(AlertKey alert, long until, int limit) {
    return database.read(
        sql ->
            sql.list(
                "SELECT time, sentence FROM explanation WHERE agent = ? AND alert = ? AND time <= ? ORDER BY id DESC LIMIT ?",
                row -> new Explanation(row.getLong(1), alert, row.getString(2)),
                alert.agent(),
                alert.id(),
                until,
                limit));
  }

  @Override
  public List<Past.Arrival> arrivals(long afterId, long from, long to, int limit) {
    return database.read(
        sql ->
            sql.list(
                "SELECT * FROM event WHERE id > ? AND time >= ? AND time <= ? AND "
                    + FROM_OUTSIDE
                    + " ORDER BY id LIMIT ?",
                row -> new Past.Arrival(row.getLong("id"), row.getLong("time"), event(row).event()),
                afterId,
                from,
                to,
                limit));
  }

  @Override
  public OptionalLong lastArrival() {
    String query = "SELECT time FROM event WHERE " + FROM_OUTSIDE + " ORDER BY id DESC LIMIT 1";
    return database.read(sql -> sql.list(query, row -> row.getLong(1))).stream()
        .mapToLong(time -> time)
        .findAny();
  }

  private static int validate(Sql sql, Set<Subject> subjects) throws SQLException {
    return sql.batch(
        VALIDATE + "agent = ? AND subject = ?",
        subjects,
        subject -> Sql.values(subject.agent(), subject.fingerprint()));
  }

  private static Numbered event(ResultSet row) throws SQLException {
    return new Numbered(
        row.getLong("id"),
        new LoggedEvent(
            row.getLong("happened"),
            row.getString("type"),
            Trees.constant(Priority.class, row.getString("severity")),
            row.getString("source"),
            StateTables.key(row),
            row.getString("text"),
            row.getBoolean("validated")
                ? LoggedEvent.Validation.VALIDATED
                : LoggedEvent.Validation.NEW,
            new LoggedEvent.Extras(
                row.getString("extra_id"),
                row.getString("tags"),
                row.getString("comment"),
                Trees.readFields(row.getString("fields")))));
  }

  /** The module that an event is about. */
  private record Subject(String agent, long fingerprint) {
    static Subject of(String agent, String module) {
      return new Subject(agent, Names.fingerprint(agent, module));
    }
  }
}
