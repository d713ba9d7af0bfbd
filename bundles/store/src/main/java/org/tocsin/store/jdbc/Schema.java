package org.tocsin.store.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.sqlite.SQLiteConfig;

/**
 * The tables of a format version, learnt by running its scripts in memory. The database itself
 * cannot tell: a PostgreSQL schema may hold other tables too.
 */
final class Schema {
  private static final String IN_MEMORY = Sqlite.PREFIX + ":memory:";

  private Schema() {}

  /** Returns them in the order of their creation. */
  static List<Table> tables(long version) throws SQLException {
    try (Connection connection = new SQLiteConfig().createConnection(IN_MEMORY)) {
      Sql sql = new Sql(connection);
      Migrations.apply(sql, new Sqlite(IN_MEMORY), version);
      List<Table> tables = new ArrayList<>();
      sql.scan(
          """
          SELECT name, sql LIKE '%AUTOINCREMENT%' FROM sqlite_schema
          WHERE type = 'table' AND name <> 'sqlite_sequence' ORDER BY rowid
          """,
          row -> tables.add(describe(sql, row.getString(1), row.getBoolean(2))));
      return tables;
    }
  }

  private static Table describe(Sql sql, String name, boolean hasSerial) throws SQLException {
    List<Table.Column> columns =
        sql.list(
            "SELECT name, type FROM pragma_table_info(?) ORDER BY cid",
            row -> new Table.Column(row.getString(1), Table.Type.valueOf(row.getString(2))),
            name);
    List<String> key =
        sql.list("SELECT name FROM pragma_table_info(?) WHERE pk", row -> row.getString(1), name);
    return new Table(name, columns, hasSerial ? key.get(0) : null);
  }
}
