package org.tocsin.store.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tocsin.peers.PostgresPeer;
import org.tocsin.store.Progress;
import org.tocsin.store.StoreException;

@Tag("peers")
class PostgresStoreTest extends StoreContract {
  private static PostgresPeer postgres;

  @BeforeAll
  static void start() throws IOException {
    postgres = PostgresPeer.start();
  }

  @AfterAll
  static void stop() throws IOException {
    postgres.close();
  }

  @Override
  String createDatabase() throws IOException {
    return postgres.createDatabase();
  }

  @Override
  void refuseInserts(String table) throws SQLException {
    execute("ALTER TABLE " + table + " ADD CONSTRAINT refuse CHECK (false) NOT VALID");
  }

  @Override
  void allowInserts(String table) throws SQLException {
    execute("ALTER TABLE " + table + " DROP CONSTRAINT refuse");
  }

  @Test
  void itGoesOnAfterPostgresRestarts() throws IOException {
    commit(1, Site.sample("cpu", 1, 95));

    postgres.stop();
    try {
      assertThatThrownBy(store::ping).isInstanceOf(StoreException.class);
      assertThatThrownBy(store::claim).isInstanceOf(StoreException.class);
    } finally {
      postgres.restart();
    }

    claim(store);
    commit(2, Site.sample("cpu", 2, 5));
    eventually(() -> assertThat(store.outbox().count(Progress.PENDING)).isEqualTo(2));
  }

  @Test
  void anErrorDoesNotQuoteTheRow() throws SQLException {
    refuseInserts("notification");

    assertThatThrownBy(() -> commit(1, Site.sample("cpu", 1, 95)))
        .hasMessageContaining("refuse")
        .hasMessageNotContaining("pager");
  }

  @Test
  void aWrongPasswordIsReportedWithoutIt() {
    assertThat(
            DatabaseUrlTest.refusalOf(url.replace(PostgresPeer.PASSWORD, DatabaseUrlTest.SECRET)))
        .contains("password authentication failed");
  }
}
