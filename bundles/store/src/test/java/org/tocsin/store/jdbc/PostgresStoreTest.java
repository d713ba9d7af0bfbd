package org.tocsin.store.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tocsin.peers.PostgresPeer;
import org.tocsin.store.Progress;
import org.tocsin.store.StandbyException;
import org.tocsin.store.Store;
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
  void aStandbyReads() {
    commit(1, Site.sample("cpu", 1, 95));
    Store standby = open(url);

    assertThatThrownBy(standby::claim).isInstanceOf(StandbyException.class);

    assertThat(standby.outbox().count(Progress.PENDING)).isOne();
    assertThatThrownBy(standby::ping).isInstanceOf(StandbyException.class);
  }

  /** Three databases share one wait: a frozen server, a busy one, and a tool that is no server. */
  @Test
  void onlyAServerThatHasFallenSilentIsDisplaced() throws Exception {
    String frozenUrl = createDatabase();
    String toolUrl = createDatabase();
    try (Connection frozen = holdLock(frozenUrl + "&ApplicationName=Tocsin%201");
        Connection tool = holdLock(toolUrl);
        Connection obstacle = DriverManager.getConnection(url)) {
      frozen.setAutoCommit(false);
      new Sql(frozen).update("CREATE TABLE meta (name TEXT)");
      obstacle.setAutoCommit(false);
      new Sql(obstacle).update("LOCK TABLE journal");
      CompletableFuture<?> slow =
          CompletableFuture.runAsync(() -> commit(1, Site.sample("cpu", 1, 95)));
      List<Store> refused = List.of(open(url), open(toolUrl));
      Store successor = open(frozenUrl);

      Awaitility.await()
          .atMost(Duration.ofSeconds(30))
          .during(Duration.ofMillis(500))
          .ignoreException(StandbyException.class)
          .untilAsserted(
              () -> {
                refused.forEach(
                    other -> assertThatThrownBy(other::claim).isInstanceOf(StandbyException.class));
                successor.claim();
              });

      assertThatThrownBy(frozen::commit).isInstanceOf(SQLException.class);
      assertThat(tool.isValid(5)).isTrue();
      obstacle.commit();
      slow.join();
      assertThat(rows("journal")).isOne();
    }
  }

  private static Connection holdLock(String location) throws SQLException {
    Connection connection = DriverManager.getConnection(location);
    new Sql(connection)
        .number("SELECT pg_try_advisory_lock(hashtext('tocsin'), hashtext('public'))::int");
    return connection;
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
