package org.tocsin.store.jdbc;

import java.security.SecureRandom;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.core.state.Snapshot;
import org.tocsin.store.ClusterStore;
import org.tocsin.store.Commit;
import org.tocsin.store.Cutoffs;
import org.tocsin.store.HistoryStore;
import org.tocsin.store.LogStore;
import org.tocsin.store.OutboxStore;
import org.tocsin.store.Progress;
import org.tocsin.store.Store;
import org.tocsin.store.TokenStore;
import org.tocsin.store.codec.Trees;

/** The {@link Store} on SQLite or PostgreSQL. */
public final class JdbcStore implements Store {
  private final String description;
  private final Database database;
  private final @Nullable ClusterTables cluster;

  /** Takes a JDBC URL, which {@link #claim} is the first to use. */
  public JdbcStore(String url) {
    long self = new SecureRandom().nextLong(1, Long.MAX_VALUE);
    Dialect dialect = Dialect.of(url, self);
    description = dialect.description();
    database = new Database(dialect, self);
    cluster = dialect.isShared() ? new ClusterTables(database, dialect, self) : null;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public void claim() {
    database.claim();
  }

  @Override
  public void ping() {
    database.ping();
  }

  @Override
  public void confirm() {
    database.confirm();
  }

  @Override
  public void probe() {
    database.run(
        sql ->
            sql.update(
                "INSERT INTO meta VALUES ('probes', 1) ON CONFLICT (name) DO UPDATE SET value = meta.value + 1"));
  }

  @Override
  public Snapshot load() {
    return database.read(StateTables::load);
  }

  @Override
  public void commit(Commit commit) {
    database.run(
        sql -> {
          HistoryTables.append(sql, commit.changes().journal());
          StateTables.save(sql, commit.changes());
          OutboxTables.save(sql, commit.changes().notifications());
          LogTables.save(sql, commit.changes(), commit.audit());
          saveDefinitions(sql, commit);
        });
  }

  @Override
  public List<StoredDefinition> definitions() {
    return database.read(
        sql ->
            sql.list(
                "SELECT kind, name, yaml FROM definition ORDER BY id",
                row ->
                    new StoredDefinition(
                        Trees.constant(DefinitionKind.class, row.getString(1)),
                        row.getString(2),
                        row.getString(3))));
  }

  @Override
  public Optional<List<SourceFile>> lastGoodFiles() {
    return database.read(
        sql ->
            sql.number("SELECT value FROM meta WHERE name = 'files_saved'") == 0
                ? Optional.empty()
                : Optional.of(
                    sql.list(
                        "SELECT name, text FROM source_file ORDER BY id",
                        row -> new SourceFile(row.getString(1), row.getString(2)))));
  }

  @Override
  public OutboxStore outbox() {
    return new OutboxTables(database);
  }

  @Override
  public HistoryStore history() {
    return new HistoryTables(database);
  }

  @Override
  public LogStore logs() {
    return new LogTables(database);
  }

  @Override
  public TokenStore tokens() {
    return new TokenTable(database);
  }

  @Override
  public Optional<ClusterStore> cluster() {
    return Optional.ofNullable(cluster);
  }

  @Override
  public boolean purge(Cutoffs cutoffs) {
    Stream<Database.Work<Boolean>> steps =
        Stream.of(
            sql -> HistoryTables.purge(sql, cutoffs.history()),
            sql -> OutboxTables.purge(sql, Progress.DELIVERED, cutoffs.delivered()),
            sql -> OutboxTables.purge(sql, Progress.FAILED, cutoffs.failed()),
            sql -> LogTables.purge(sql, "event", cutoffs.events()),
            sql -> LogTables.purge(sql, "explanation", cutoffs.events()),
            sql -> LogTables.purge(sql, "notice", cutoffs.events()),
            sql -> LogTables.purge(sql, "audit", cutoffs.audit()));
    return steps.map(database::write).toList().contains(true);
  }

  @Override
  public void close() {
    database.close();
    Optional.ofNullable(cluster).ifPresent(ClusterTables::close);
  }

  private static void saveDefinitions(Sql sql, Commit commit) throws SQLException {
    sql.batch(
        "DELETE FROM definition WHERE kind = ? AND name = ?",
        commit.deletedDefinitions(),
        gone -> Sql.values(gone.kind(), gone.name()));
    sql.batch(
        "INSERT INTO definition (kind, name, yaml) VALUES (?, ?, ?) ON CONFLICT (kind, name) DO UPDATE SET yaml = excluded.yaml",
        commit.savedDefinitions(),
        saved -> Sql.values(saved.kind(), saved.name(), saved.yaml()));
    if (commit.files() != null) {
      sql.update("DELETE FROM source_file");
      sql.batch(
          "INSERT INTO source_file (name, text) VALUES (?, ?)",
          commit.files(),
          file -> Sql.values(file.name(), file.text()));
      sql.update("UPDATE meta SET value = 1 WHERE name = 'files_saved'");
    }
  }
}
