package org.tocsin.store.jdbc;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.tocsin.store.StoreException;

/**
 * Copies a whole database to and from a stream, in one form for SQLite and PostgreSQL.
 *
 * <p>A dump is the format version, and then for each table of that version: its signature, the last
 * serial number that it gave out, each row after a {@code true}, and a {@code false}. It has no
 * checksum of its own. Any method may throw {@link StoreException}.
 */
public final class Dumps {
  /** Their rows are about running processes, and mean nothing later. */
  static final Set<String> TRANSIENT = Set.of("server", "errand");

  private static final int BATCH_ROWS = 1_000;
  private static final int BATCH_BYTES = 4 << 20;

  private final String url;
  private final Dialect dialect;

  /** Takes a JDBC URL. */
  public Dumps(String url) {
    this.url = url;
    dialect = Dialect.of(url, ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE));
  }

  /** Names the kind of database and where it is, without credentials. */
  public String description() {
    return dialect.description();
  }

  /** Returns the file of an SQLite database. The names of its side files start with it. */
  public Optional<Path> file() {
    return dialect instanceof Sqlite
        ? Optional.of(Path.of(url.substring(Sqlite.PREFIX.length()).replaceFirst("\\?.*", "")))
        : Optional.empty();
  }

  /** Tells whether a server has ever used the database. It creates nothing. */
  public boolean exists() {
    if (file().filter(Files::notExists).isPresent()) {
      return false;
    }
    try (Connection connection = dialect.dataSource().getConnection()) {
      return version(new Sql(connection)) > 0;
    } catch (SQLException | IllegalArgumentException e) {
      throw dialect.failure(e);
    }
  }

  /** Writes one moment of a database that {@link #exists}, while its server goes on. */
  public void write(OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
    try (Connection connection = dialect.dataSource().getConnection()) {
      connection.setAutoCommit(false);
      Sql sql = new Sql(connection);
      dialect.beginSnapshot(sql);
      long version = Migrations.version(sql);
      out.writeLong(version);
      for (Table table : Schema.tables(version)) {
        writeTable(sql, table, out);
      }
      out.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (SQLException | IllegalArgumentException e) {
      throw dialect.failure(e);
    }
  }

  /**
   * Replaces all that the database holds, in one transaction, unless a server is active on it. An
   * older dump stays in its format until a server migrates it.
   */
  public void restore(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
    long version = in.readLong();
    if (version > Migrations.CURRENT) {
      throw new StoreException(
          "the backup has format version %d, from a newer Tocsin; this one reads up to version %d"
              .formatted(version, Migrations.CURRENT));
    }
    try (Connection connection = dialect.dataSource().getConnection()) {
      Sql sql = new Sql(connection);
      dialect.prepareWriter(sql);
      if (!dialect.lock(sql)) {
        throw new StoreException("a server is using this database: stop all of them first");
      }
      connection.setAutoCommit(false);
      dropTables(sql);
      Migrations.apply(sql, dialect, version);
      for (Table table : Schema.tables(version)) {
        readTable(sql, table, in);
      }
      // No server that remembers the state from before may take it for its own.
      sql.update("UPDATE meta SET value = 0 WHERE name = 'holder'");
      connection.commit();
    } catch (SQLException | IllegalArgumentException e) {
      throw dialect.failure(e);
    } finally {
      dialect.unlock();
    }
  }

  private void writeTable(Sql sql, Table table, DataOutputStream out)
      throws SQLException, IOException {
    out.writeUTF(table.signature());
    out.writeLong(lastSerial(sql, table));
    if (!TRANSIENT.contains(table.name())) {
      sql.scan(
          "SELECT " + table.columnList() + " FROM " + table.name(),
          row -> {
            try {
              out.writeBoolean(true);
              table.write(row, out);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
    out.writeBoolean(false);
  }

  private void readTable(Sql sql, Table table, DataInputStream in)
      throws SQLException, IOException {
    if (!in.readUTF().equals(table.signature())) {
      throw new StoreException("the backup does not hold the table " + table.signature());
    }
    long lastSerial = in.readLong();
    String insert =
        "INSERT INTO %s %s VALUES (%s)"
            .formatted(
                table.signature(),
                dialect instanceof Postgres ? "OVERRIDING SYSTEM VALUE" : "",
                table.placeholders());
    sql.update("DELETE FROM " + table.name());
    List<@Nullable Object[]> batch = new ArrayList<>();
    long bytes = 0;
    while (in.readBoolean()) {
      @Nullable Object[] row = table.read(in);
      batch.add(row);
      bytes += sizeOf(row);
      if (batch.size() == BATCH_ROWS || bytes > BATCH_BYTES) {
        sql.batch(insert, batch, values -> values);
        batch.clear();
        bytes = 0;
      }
    }
    sql.batch(insert, batch, values -> values);
    if (lastSerial > 0) {
      setLastSerial(sql, table, lastSerial);
    }
  }

  private static long sizeOf(@Nullable Object[] row) {
    long size = 0;
    for (Object value : row) {
      size += value instanceof byte[] bytes ? bytes.length : String.valueOf(value).length();
    }
    return size;
  }

  /** The rows cannot tell: a folded journal is empty, yet its numbers must never come again. */
  private long lastSerial(Sql sql, Table table) throws SQLException {
    if (table.serial() == null) {
      return 0;
    }
    return dialect instanceof Postgres
        ? sql.number(
            "SELECT pg_sequence_last_value(pg_get_serial_sequence(?, ?)::regclass)",
            table.name(),
            table.serial())
        : sql.number("SELECT seq FROM sqlite_sequence WHERE name = ?", table.name());
  }

  private void setLastSerial(Sql sql, Table table, long last) throws SQLException {
    if (dialect instanceof Postgres) {
      sql.number(
          "SELECT setval(pg_get_serial_sequence(?, ?), ?)", table.name(), table.serial(), last);
    } else {
      sql.update("DELETE FROM sqlite_sequence WHERE name = ?", table.name());
      sql.update("INSERT INTO sqlite_sequence VALUES (?, ?)", table.name(), last);
    }
  }

  private void dropTables(Sql sql) throws SQLException {
    long version = version(sql);
    if (version > 0) {
      List<Table> tables = Schema.tables(version);
      for (int i = tables.size() - 1; i >= 0; i--) {
        sql.update("DROP TABLE IF EXISTS " + tables.get(i).name());
      }
    }
  }

  /** Returns 0 for a database without Tocsin's tables, and refuses a newer one. */
  private long version(Sql sql) throws SQLException {
    String metaTables =
        dialect instanceof Postgres
            ? "SELECT count(*) FROM pg_tables WHERE schemaname = current_schema() AND tablename = 'meta'"
            : "SELECT count(*) FROM sqlite_schema WHERE name = 'meta'";
    return sql.number(metaTables) == 0 ? 0 : Migrations.version(sql);
  }
}
