package org.tocsin.store.jdbc;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import org.tocsin.store.StoreException;

/** Brings a database to this release's format, within the caller's transaction. */
final class Migrations {
  /** There is a script {@code version-N.sql} for each version from 1 to this. */
  static final int CURRENT = 1;

  private Migrations() {}

  static void apply(Sql sql, Dialect dialect) throws SQLException {
    apply(sql, dialect, CURRENT);
  }

  static void apply(Sql sql, Dialect dialect, long upTo) throws SQLException {
    sql.update("CREATE TABLE IF NOT EXISTS meta (name TEXT PRIMARY KEY, value BIGINT NOT NULL)");
    for (long version = version(sql) + 1; version <= upTo; version++) {
      for (String statement :
          dialect.translate(script(version)).replaceAll("(?m)^--.*$", "").split(";", -1)) {
        if (!statement.isBlank()) {
          sql.update(statement);
        }
      }
      sql.update(
          "INSERT INTO meta VALUES ('format_version', ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
          version);
    }
  }

  /** Tells, without writing, whether a PostgreSQL database is in this release's format. */
  static boolean areApplied(Sql sql) throws SQLException {
    return sql.number("SELECT count(to_regclass('meta'))") == 1 && version(sql) == CURRENT;
  }

  /** Refuses a database from a newer release. */
  static long version(Sql sql) throws SQLException {
    long found = sql.number("SELECT value FROM meta WHERE name = 'format_version'");
    if (found > CURRENT) {
      throw new StoreException(
          "the database has format version "
              + found
              + ", from a newer Tocsin; this one reads up to version "
              + CURRENT);
    }
    return found;
  }

  private static String script(long version) {
    try (InputStream in =
        requireNonNull(Migrations.class.getResourceAsStream("version-" + version + ".sql"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
