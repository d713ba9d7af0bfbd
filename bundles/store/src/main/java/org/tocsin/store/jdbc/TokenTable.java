package org.tocsin.store.jdbc;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.state.AuditEntry;
import org.tocsin.store.StoredToken;
import org.tocsin.store.TokenStore;
import org.tocsin.store.codec.TextList;

/** The table {@code token}. */
final class TokenTable implements TokenStore {
  private final Database database;

  TokenTable(Database database) {
    this.database = database;
  }

  @Override
  public List<StoredToken> all() {
    return database.read(sql -> sql.list("SELECT * FROM token ORDER BY name", TokenTable::token));
  }

  @Override
  public boolean add(StoredToken token, AuditEntry audit) {
    return change(
        audit,
        """
        INSERT INTO token (name, hash, role, group_names, created, creator, expires)
        VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (name) DO NOTHING
        """,
        token.name(),
        token.hash(),
        token.role(),
        TextList.write(token.groups()),
        token.created(),
        token.creator(),
        token.expires());
  }

  @Override
  public boolean remove(String name, AuditEntry audit) {
    return change(audit, "DELETE FROM token WHERE name = ?", name);
  }

  private boolean change(AuditEntry audit, String statement, @Nullable Object... values) {
    return database.writeFromAnyServer(
        sql -> {
          boolean changed = sql.update(statement, values) > 0;
          if (changed) {
            sql.update(
                "INSERT INTO audit (time, who, operation, text) VALUES (?, ?, ?, ?)",
                audit.time(),
                audit.user(),
                audit.operation(),
                audit.text());
          }
          return changed;
        });
  }

  private static StoredToken token(ResultSet row) throws SQLException {
    return new StoredToken(
        row.getString("name"),
        row.getString("hash"),
        row.getString("role"),
        TextList.read(row.getString("group_names")),
        row.getLong("created"),
        row.getString("creator"),
        row.getObject("expires") == null ? null : row.getLong("expires"));
  }
}
