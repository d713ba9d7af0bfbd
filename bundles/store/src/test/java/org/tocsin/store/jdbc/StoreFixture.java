package org.tocsin.store.jdbc;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.state.Changes;
import org.tocsin.store.Commit;
import org.tocsin.store.Store;
import org.tocsin.store.StoreException;

/** A store on a new database, and a way into that database from the side. */
abstract class StoreFixture {
  String url;
  Store store;
  Site site;
  private final List<Store> opened = new ArrayList<>();

  /** Returns the URL of a new, empty database. */
  abstract String createDatabase() throws IOException;

  /** Makes every insert into a table fail, as a full disk would. */
  abstract void refuseInserts(String table) throws SQLException;

  abstract void allowInserts(String table) throws SQLException;

  @BeforeEach
  void openEmpty() throws Exception {
    url = createDatabase();
    store = open(url);
    store.claim();
    site = new Site(store.load());
  }

  @AfterEach
  void closeAll() {
    opened.forEach(Store::close);
  }

  Store open(String location) {
    Store another = new JdbcStore(location);
    opened.add(another);
    return another;
  }

  Changes commit(long second, Sample... samples) {
    Changes changes = site.accept(second, samples);
    store.commit(Commit.of(changes));
    return changes;
  }

  void execute(String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  long number(String query) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url)) {
      return new Sql(connection).number(query);
    }
  }

  long rows(String table) throws SQLException {
    return number("SELECT count(*) FROM " + table);
  }

  /** PostgreSQL frees a lock a moment after its connection is closed. */
  static void claim(Store claimant) {
    eventually(claimant::claim);
  }

  static void eventually(ThrowingRunnable check) {
    Awaitility.await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(20))
        .ignoreExceptionsInstanceOf(StoreException.class)
        .untilAsserted(check);
  }

  void restart() {
    store.close();
    store = open(url);
    claim(store);
  }
}
