package org.tocsin.store.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;

/** Statements on one connection. Values only ever travel as parameters. */
final class Sql {
  private static final int FETCH_SIZE = 200;

  private static final int MAX_KEPT = 64;

  private final Connection connection;
  private final int capacity;
  private final Map<String, PreparedStatement> kept = new HashMap<>();

  Sql(Connection connection) {
    this(connection, 0);
  }

  private Sql(Connection connection, int capacity) {
    this.connection = connection;
    this.capacity = capacity;
  }

  /**
   * Returns one that keeps its writing statements until the connection is closed, as it must be
   * after a failure. SQLite takes longer to prepare a statement than to run it.
   */
  static Sql keepingStatements(Connection connection) {
    return new Sql(connection, MAX_KEPT);
  }

  int update(String sql, @Nullable Object... values) throws SQLException {
    return write(
        sql,
        values.length > 0,
        statement -> {
          bind(statement, values);
          return statement.executeUpdate();
        });
  }

  /** Runs a statement once for each item, in order, and returns how many rows that changed. */
  <T> int batch(String sql, Collection<T> items, Function<T, @Nullable Object[]> values)
      throws SQLException {
    return items.isEmpty() ? 0 : write(sql, true, statement -> run(statement, items, values));
  }

  /** Visits the rows of a query without holding them all. */
  void scan(String sql, Visitor visitor, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      statement.setFetchSize(FETCH_SIZE);
      bind(statement, values);
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          visitor.visit(rows);
        }
      }
    }
  }

  <T> List<T> list(String sql, Row<T> row, @Nullable Object... values) throws SQLException {
    List<T> found = new ArrayList<>();
    scan(sql, rows -> found.add(row.read(rows)), values);
    return found;
  }

  /** Returns the first column of the first row, or 0 if there is none. */
  long number(String sql, @Nullable Object... values) throws SQLException {
    return list(sql, rows -> rows.getLong(1), values).stream().findFirst().orElse(0L);
  }

  /** Reads a slice of a table, in falling order of a column. */
  <T> Page<T> page(String table, Where where, String order, Paging paging, Row<T> row)
      throws SQLException {
    String from = " FROM " + table + where.clause();
    String slice =
        " ORDER BY " + order + " DESC LIMIT " + paging.limit() + " OFFSET " + paging.offset();
    return new Page<>(
        list("SELECT *" + from + slice, row, where.values()),
        paging.offset(),
        number("SELECT count(*)" + from, where.values()));
  }

  /** Gathers values for {@link #batch}. */
  static @Nullable Object[] values(@Nullable Object... values) {
    return values;
  }

  /** One without parameters is not {@code worthKeeping}: it may be part of a migration. */
  private int write(String sql, boolean worthKeeping, Write write) throws SQLException {
    PreparedStatement known = kept.get(sql);
    if (known == null && worthKeeping && kept.size() < capacity) {
      known = connection.prepareStatement(sql);
      kept.put(sql, known);
    }
    if (known != null) {
      return write.with(known);
    }
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      return write.with(statement);
    }
  }

  private static <T> int run(
      PreparedStatement statement, Collection<T> items, Function<T, @Nullable Object[]> values)
      throws SQLException {
    for (T item : items) {
      bind(statement, values.apply(item));
      statement.addBatch();
    }
    int changed = 0;
    for (int count : statement.executeBatch()) {
      changed += count;
    }
    return changed;
  }

  private static void bind(PreparedStatement statement, @Nullable Object[] values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      Object value = values[i] instanceof Enum<?> constant ? Names.of(constant) : values[i];
      // PostgreSQL refuses a NUL in a text, and would refuse the whole commit with it.
      statement.setObject(i + 1, value instanceof String text ? text.replace('\0', ' ') : value);
    }
  }

  private interface Write {
    int with(PreparedStatement statement) throws SQLException;
  }

  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  interface Visitor {
    void visit(ResultSet row) throws SQLException;
  }
}
