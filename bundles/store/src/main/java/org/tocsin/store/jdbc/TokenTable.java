package org.tocsin.store.jdbc;

import java.util.List;
import org.tocsin.store.StoredToken;
import org.tocsin.store.TokenStore;

/** The table {@code token}. */
final class TokenTable implements TokenStore {
  private final Database database;

  TokenTable(Database database) {
    this.database = database;
  }

  @Override
  public List<StoredToken> all() {
    return database.read(
        sql ->
            sql.list(
                "SELECT name, hash FROM token ORDER BY name",
                row -> new StoredToken(row.getString(1), row.getString(2))));
  }
}
