package org.tocsin.store.jdbc;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Status;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.AlertState;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.Counters;
import org.tocsin.core.state.ModuleStatus;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.SelfDescription;
import org.tocsin.core.state.Snapshot;
import org.tocsin.core.state.StoredAlert;
import org.tocsin.core.state.StoredModule;
import org.tocsin.core.state.Switch;
import org.tocsin.core.text.Names;
import org.tocsin.store.codec.AlertJson;
import org.tocsin.store.codec.DescriptionJson;
import org.tocsin.store.codec.Trees;

/** The tables of modules, alerts and flags. */
final class StateTables {
  private static final String SAVE_MODULE =
      upsert(
          "module",
          "agent name type status silent since streak_normal streak_warning streak_critical streak_start warnings");
  private static final String SAVE_ALERT =
      upsert(
          "alert",
          "agent module template condition hits times_fired window_start deferred problem detail");
  private static final String SAVE_FLAG =
      upsert("flag", "level name module template flag position");

  private static final String SAVE_DESCRIPTION = upsert("description", "agent content");

  private StateTables() {}

  static Snapshot load(Sql sql) throws SQLException {
    return new Snapshot(
        sql.list("SELECT * FROM module ORDER BY id", StateTables::module),
        HistoryTables.readings(sql),
        sql.list("SELECT * FROM alert", StateTables::alert),
        sql.list("SELECT * FROM flag", StateTables::flag),
        sql.list(
            "SELECT agent, content FROM description",
            row -> DescriptionJson.read(row.getString(1), row.getString(2))),
        (int) sql.number("SELECT value FROM meta WHERE name = 'last_module_id'"),
        sql.number("SELECT value FROM meta WHERE name = 'last_event_id'"));
  }

  static void save(Sql sql, Changes changes) throws SQLException {
    sql.batch(SAVE_MODULE, changes.modules(), StateTables::values);
    sql.batch("DELETE FROM module WHERE id = ?", changes.removedModules(), Sql::values);
    Optional<Integer> highest =
        Stream.concat(
                changes.modules().stream().map(StoredModule::id), changes.removedModules().stream())
            .max(Integer::compare);
    if (highest.isPresent()) {
      sql.update(
          "UPDATE meta SET value = ? WHERE name = 'last_module_id' AND value < ?",
          highest.get(),
          highest.get());
    }
    saveLast(
        sql,
        "alert",
        SAVE_ALERT,
        changes.alerts().stream().map(alert -> new Row(values(alert), alert.isBlank())));
    saveLast(
        sql,
        "flag",
        SAVE_FLAG,
        changes.switches().stream()
            .map(flag -> new Row(values(flag), flag.position() == Switch.Position.AS_DEFINED)));
    saveLast(
        sql,
        "description",
        SAVE_DESCRIPTION,
        changes.descriptions().stream().map(StateTables::row));
  }

  private static Row row(SelfDescription self) {
    boolean gone = self.description() == null;
    return new Row(
        Arrays.asList(
            Names.fingerprint(self.agent()), self.agent(), gone ? "" : DescriptionJson.write(self)),
        gone);
  }

  /** Writes or deletes each row as its last mention says. */
  private static void saveLast(Sql sql, String table, String save, Stream<Row> rows)
      throws SQLException {
    Map<Object, Row> last = new LinkedHashMap<>();
    rows.forEach(row -> last.put(row.values().get(0), row));
    sql.batch(
        save,
        last.values().stream().filter(row -> !row.deleted()).toList(),
        row -> row.values().toArray());
    sql.batch(
        "DELETE FROM " + table + " WHERE id = ?",
        last.values().stream().filter(Row::deleted).toList(),
        row -> Sql.values(row.values().get(0)));
  }

  private static @Nullable Object[] values(StoredModule module) {
    ModuleStatus state = module.status();
    ModuleStatus.Streak streak = state.streak();
    return Sql.values(
        module.id(),
        module.agent(),
        module.name(),
        module.type(),
        state.known(),
        state.silent(),
        state.since(),
        streak.normal(),
        streak.warning(),
        streak.critical(),
        streak.start(),
        state.warnings());
  }

  private static StoredModule module(ResultSet row) throws SQLException {
    ModuleStatus.Streak streak =
        new ModuleStatus.Streak(
            row.getInt("streak_normal"),
            row.getInt("streak_warning"),
            row.getInt("streak_critical"),
            row.getLong("streak_start"));
    return new StoredModule(
        row.getInt("id"),
        // A fleet has few names, and many modules.
        row.getString("agent").intern(),
        row.getString("name").intern(),
        Trees.constant(ModuleType.class, row.getString("type")),
        new ModuleStatus(
            Trees.constant(Status.class, row.getString("status")),
            row.getBoolean("silent"),
            row.getLong("since"),
            streak.isEmpty() ? ModuleStatus.Streak.NONE : streak,
            row.getInt("warnings")));
  }

  private static List<@Nullable Object> values(StoredAlert alert) {
    AlertKey key = alert.key();
    AlertState state = alert.state();
    Counters counters = state.counters();
    String problem = state.open() == null ? null : state.open().problem().id();
    return Arrays.asList(
        key.id(),
        key.agent(),
        key.module(),
        key.template(),
        alert.condition(),
        counters.hits(),
        counters.timesFired(),
        counters.windowStart(),
        state.deferred(),
        problem,
        AlertJson.write(state, alert.evidence()));
  }

  private static StoredAlert alert(ResultSet row) throws SQLException {
    Counters counters =
        new Counters(row.getInt("hits"), row.getInt("times_fired"), row.getLong("window_start"));
    return new StoredAlert(
        key(row),
        row.getString("condition"),
        AlertJson.read(
            row.getString("detail"),
            counters,
            row.getString("problem"),
            row.getBoolean("deferred")),
        AlertJson.evidence(row.getString("detail")));
  }

  private static List<@Nullable Object> values(Switch flag) {
    List<String> where;
    if (flag.scope() instanceof Scope.OfGroup scope) {
      where = List.of("group", scope.group(), "", "");
    } else if (flag.scope() instanceof Scope.OfAgent scope) {
      where = List.of("agent", scope.agent(), "", "");
    } else if (flag.scope() instanceof Scope.OfModule scope) {
      where = List.of("module", scope.agent(), scope.module(), "");
    } else {
      AlertKey key = ((Scope.OfAlert) flag.scope()).alert();
      where = List.of("alert", key.agent(), key.module(), key.template());
    }
    long id = Names.fingerprint(String.join("\n", where), Names.of(flag.flag()));
    return Arrays.asList(
        id, where.get(0), where.get(1), where.get(2), where.get(3), flag.flag(), flag.position());
  }

  private static Switch flag(ResultSet row) throws SQLException {
    String name = row.getString("name");
    Scope scope =
        switch (row.getString("level")) {
          case "group" -> new Scope.OfGroup(name);
          case "agent" -> new Scope.OfAgent(name);
          case "module" -> new Scope.OfModule(name, row.getString("module"));
          default ->
              new Scope.OfAlert(
                  new AlertKey(name, row.getString("module"), row.getString("template")));
        };
    return new Switch(
        scope,
        Trees.constant(Flag.class, row.getString("flag")),
        Trees.constant(Switch.Position.class, row.getString("position")));
  }

  /** Reads the columns that name an alert, in any table that has them. */
  static AlertKey key(ResultSet row) throws SQLException {
    return new AlertKey(row.getString("agent"), row.getString("module"), row.getString("template"));
  }

  private static String upsert(String table, String columnsAfterId) {
    List<String> columns = List.of(columnsAfterId.split(" "));
    return "INSERT INTO %s (id, %s) VALUES (?%s) ON CONFLICT (id) DO UPDATE SET %s"
        .formatted(
            table,
            String.join(", ", columns),
            ", ?".repeat(columns.size()),
            columns.stream()
                .map(column -> column + " = excluded." + column)
                .collect(Collectors.joining(", ")));
  }

  /** The values of a row, its id first. */
  private record Row(List<@Nullable Object> values, boolean deleted) {}
}
