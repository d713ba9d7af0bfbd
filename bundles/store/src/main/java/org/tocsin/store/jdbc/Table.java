package org.tocsin.store.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.nCopies;
import static java.util.stream.Collectors.joining;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a table, and its rows as a dump holds them.
 *
 * @param serial the column that the database numbers, if there is one
 */
record Table(String name, List<Column> columns, @Nullable String serial) {

  /** Returns the names of the columns, as SQL lists them. */
  String columnList() {
    return columns.stream().map(Column::name).collect(joining(", "));
  }

  /** Returns what a dump and the table that it is read into must agree on. */
  String signature() {
    return name + " (" + columnList() + ")";
  }

  String placeholders() {
    return String.join(", ", nCopies(columns.size(), "?"));
  }

  /** Writes the current row of a query for {@link #columnList}. */
  void write(ResultSet row, DataOutput out) throws SQLException, IOException {
    for (int i = 1; i <= columns.size(); i++) {
      boolean present = row.getObject(i) != null;
      out.writeBoolean(present);
      if (present) {
        columns.get(i - 1).type().write(row, i, out);
      }
    }
  }

  @Nullable Object[] read(DataInput in) throws IOException {
    @Nullable Object[] row = new Object[columns.size()];
    for (int i = 0; i < row.length; i++) {
      row[i] = in.readBoolean() ? columns.get(i).type().read(in) : null;
    }
    return row;
  }

  record Column(String name, Type type) {}

  /** The types that the scripts may use, by their names in SQLite. */
  enum Type {
    BIGINT,
    BLOB,
    BOOLEAN,
    INTEGER,
    TEXT;

    private void write(ResultSet row, int column, DataOutput out) throws SQLException, IOException {
      switch (this) {
        case BIGINT, INTEGER -> out.writeLong(row.getLong(column));
        case BOOLEAN -> out.writeBoolean(row.getBoolean(column));
        case BLOB -> writeBytes(row.getBytes(column), out);
        case TEXT -> writeBytes(row.getString(column).getBytes(UTF_8), out);
      }
    }

    private Object read(DataInput in) throws IOException {
      return switch (this) {
        case BIGINT, INTEGER -> in.readLong();
        case BOOLEAN -> in.readBoolean();
        case BLOB -> readBytes(in);
        case TEXT -> new String(readBytes(in), UTF_8);
      };
    }

    private static void writeBytes(byte[] bytes, DataOutput out) throws IOException {
      out.writeInt(bytes.length);
      out.write(bytes);
    }

    private static byte[] readBytes(DataInput in) throws IOException {
      byte[] bytes = new byte[in.readInt()];
      in.readFully(bytes);
      return bytes;
    }
  }
}
