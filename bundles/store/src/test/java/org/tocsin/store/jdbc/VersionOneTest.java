package org.tocsin.store.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.api.Value;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.AuditEntry;
import org.tocsin.core.state.Notice;
import org.tocsin.core.state.Point;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Snapshot;
import org.tocsin.core.state.Switch;
import org.tocsin.core.view.Paging;
import org.tocsin.peers.PostgresPeer;
import org.tocsin.store.Attempt;
import org.tocsin.store.Commit;
import org.tocsin.store.LogStore;
import org.tocsin.store.Progress;
import org.tocsin.store.Store;
import org.tocsin.store.StoredToken;

/**
 * Every release opens, whole, what the first one wrote. The files come from
 * karaf-assembly/make-store-fixtures. If this fails, mend the code, never the files.
 */
class VersionOneTest {
  private static final long START = Instant.parse("2026-01-01T00:00:00Z").toEpochMilli();
  private static final long ALWAYS = Long.MAX_VALUE;
  private static final AlertKey CPU = new AlertKey("web", "cpu", "high");

  @TempDir Path folder;

  @Test
  void sqlite() throws Exception {
    Path file = folder.resolve("tocsin.db");
    try (InputStream in = new GZIPInputStream(fixture("sqlite.db.gz"))) {
      Files.copy(in, file);
    }
    assertOpensWhole("jdbc:sqlite:" + file);
  }

  @Test
  void aBackup() throws Exception {
    String url = "jdbc:sqlite:" + folder.resolve("tocsin.db");
    restoreBackup(url);
    assertOpensWhole(url);
  }

  @Test
  @Tag("peers")
  void postgresql() throws Exception {
    try (PostgresPeer postgres = PostgresPeer.start()) {
      String url = postgres.createDatabase();
      try (InputStream in = fixture("postgresql.sql");
          Connection connection = DriverManager.getConnection(url);
          Statement statement = connection.createStatement()) {
        statement.execute(new String(in.readAllBytes(), UTF_8));
      }
      assertOpensWhole(url);

      String restored = postgres.createDatabase();
      restoreBackup(restored);
      assertOpensWhole(restored);
    }
  }

  private static void assertOpensWhole(String url) throws Exception {
    assertEveryTableIsFilled(url);
    try (Store store = new JdbcStore(url)) {
      StoreFixture.claim(store);
      assertState(store.load());
      assertHistory(store);
      assertOutbox(store);
      assertLogs(store.logs());
      assertThat(store.definitions()).extracting(StoredDefinition::name).containsExactly("low");
      assertThat(store.lastGoodFiles().orElseThrow())
          .singleElement()
          .matches(file -> file.text().contains("above: 90"));
      assertThat(store.tokens().all())
          .extracting(StoredToken::name, StoredToken::role, StoredToken::groups)
          .containsExactly(tuple("ann", "operator", List.of("servers")));

      store.commit(Commit.of(new Site(store.load()).accept(1, Site.sample("cpu-new", 1, 95))));
      assertThat(store.history().fold(ALWAYS)).isTrue();
      assertHistory(store);
    }
  }

  private static void assertEveryTableIsFilled(String url) throws Exception {
    try (Connection connection = DriverManager.getConnection(url)) {
      for (Table table : Schema.tables(1)) {
        if (!Dumps.TRANSIENT.contains(table.name())) {
          String count = "SELECT count(*) FROM (SELECT %s FROM %s) t";
          assertThat(new Sql(connection).number(count.formatted(table.columnList(), table.name())))
              .as(table.name())
              .isPositive();
        }
      }
    }
  }

  private static void assertState(Snapshot state) {
    assertThat(state.modules())
        .extracting(module -> module.name() + "=" + state.readings().get(module.id()).value())
        .hasSize(7)
        .contains("load=" + Value.of(1.5), "cpu=" + Value.of(95.5), "count=" + Value.of(59));
    assertThat(state.alerts()).hasSize(3).allMatch(alert -> alert.state().open() != null);
    assertThat(state.alerts())
        .filteredOn(alert -> alert.key().equals(CPU))
        .singleElement()
        .extracting(alert -> alert.state().open().acknowledgement())
        .asString()
        .contains("admin", "on it");
    assertThat(state.switches())
        .containsExactly(
            new Switch(new Scope.OfModule("web", "count"), Flag.QUIET, Switch.Position.ON));
    assertThat(state.descriptions()).singleElement().asString().contains("db", "load");
  }

  private static void assertHistory(Store store) {
    assertSeries(store, "ratio", i -> Value.of(i / 7.0));
    assertSeries(store, "count", Value::of);
    assertSeries(store, "log", i -> Value.of("é磁🔔 " + i));
  }

  private static void assertSeries(Store store, String name, IntFunction<Value> value) {
    int id =
        store.load().modules().stream()
            .filter(module -> module.name().equals(name))
            .findFirst()
            .orElseThrow()
            .id();
    assertThat(store.history().read(Set.of(id), 0, ALWAYS).get(id))
        .isEqualTo(
            IntStream.range(0, 60)
                .mapToObj(i -> new Point(START + 60_000L * i, value.apply(i)))
                .toList());
  }

  private static void assertOutbox(Store store) {
    assertOwed(store, Progress.DELIVERED, "cpu", Attempt.Step.DELIVERED);
    assertOwed(store, Progress.FAILED, "disk1", Attempt.Step.GIVEN_UP);
    assertOwed(store, Progress.PENDING, "disk2", Attempt.Step.RETRY_LATER);
  }

  private static void assertOwed(Store store, Progress progress, String module, Attempt.Step step) {
    assertThat(store.outbox().all(progress))
        .singleElement()
        .satisfies(
            owed -> {
              assertThat(owed.notification().decision().alert().module()).isEqualTo(module);
              assertThat(owed.attempts()).extracting(Attempt::step).contains(step);
            });
  }

  private static void assertLogs(LogStore logs) {
    assertThat(logs.events(LogStore.EventQuery.ALL, null, Paging.FIRST).items())
        .anySatisfy(event -> assertThat(event.toString()).contains("deployed", "release=7"));
    assertThat(logs.explanations(CPU, ALWAYS, 10)).isNotEmpty();
    assertThat(logs.audit("admin", Paging.FIRST).items())
        .extracting(AuditEntry::text)
        .anyMatch(text -> text.contains("low"));
    assertThat(logs.notices("ann", Paging.FIRST).items())
        .extracting(Notice::title, Notice::text)
        .containsExactly(tuple("cpu", "95.5"));
  }

  private static void restoreBackup(String url) throws IOException {
    try (InputStream in = new GZIPInputStream(fixture("backup.dump.gz"))) {
      new Dumps(url).restore(in);
    }
  }

  private static InputStream fixture(String name) {
    return VersionOneTest.class.getResourceAsStream("/version-1/" + name);
  }
}
