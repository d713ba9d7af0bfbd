package org.tocsin.store.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.tocsin.store.jdbc.Site.sample;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Sample;
import org.tocsin.peers.PostgresPeer;
import org.tocsin.store.Commit;
import org.tocsin.store.Progress;
import org.tocsin.store.Store;
import org.tocsin.store.StoreException;

class DumpsTest {
  private static final long ALWAYS = Long.MAX_VALUE;

  @TempDir Path folder;

  @Test
  void onSqlite() throws Exception {
    byte[] dump = dumpWhileCommitting(sqlite("source"));

    assertRestores(dump, sqlite("target"));
  }

  @Test
  @Tag("peers")
  void onPostgresqlAndBetweenTheTwo() throws Exception {
    try (PostgresPeer postgres = PostgresPeer.start()) {
      String target = postgres.createDatabase();
      execute(target, "CREATE TABLE unrelated AS SELECT 1 AS one");
      byte[] dump = dumpWhileCommitting(postgres.createDatabase());

      assertRestores(dump, sqlite("target"));
      assertRestores(dump, target);
      assertRestores(dumpWhileCommitting(sqlite("source")), target);
      assertThat(execute(target, "DELETE FROM unrelated")).isOne();
    }
  }

  @Test
  void aNewerDumpIsRefused() throws Exception {
    byte[] dump = dumpWhileCommitting(sqlite("source"));
    ByteBuffer.wrap(dump).putLong(Migrations.CURRENT + 1);

    assertThatThrownBy(() -> restore(dump, sqlite("target"))).hasMessageContaining("newer Tocsin");
    assertThat(folder.resolve("target")).doesNotExist();
  }

  @Test
  void aNewerDatabaseStaysAsItIsByteForByte() throws Exception {
    String url = sqlite("newer");
    byte[] dump = dumpWhileCommitting(url);
    execute(url, "UPDATE meta SET value = value + 1 WHERE name = 'format_version'");
    byte[] before = Files.readAllBytes(folder.resolve("newer"));

    try (Store store = new JdbcStore(url)) {
      assertThatThrownBy(store::claim).hasMessageContaining("newer Tocsin");
    }
    assertThatThrownBy(() -> restore(dump, url)).hasMessageContaining("newer Tocsin");
    assertThatThrownBy(new Dumps(url)::exists).hasMessageContaining("newer Tocsin");

    assertThat(folder.resolve("newer")).hasBinaryContent(before);
    assertThat(folder.resolve("newer-wal")).doesNotExist();
  }

  /** Its journal is folded and empty. Another commit comes as the first bytes of it are written. */
  private static byte[] dumpWhileCommitting(String url) throws Exception {
    try (Store store = new JdbcStore(url)) {
      store.claim();
      Site site = new Site(store.load());
      store.commit(Commit.of(site.accept(1, sample("cpu", 1, 95))));
      for (int i = 0; i < 20; i++) {
        Value text = Value.of(("é磁🔔" + i).repeat(999));
        store.commit(Commit.of(site.accept(1, new Sample("web", "text" + i, text))));
      }
      store.history().fold(ALWAYS);
      Commit later = Commit.of(site.accept(2, sample("cpu-later", 2, 95)));
      ByteArrayOutputStream out =
          new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
              if (size() == 0) {
                store.commit(later);
              }
              super.write(bytes, offset, length);
            }
          };
      new Dumps(url).write(out);
      assertThat(store.outbox().count(Progress.PENDING)).isEqualTo(2);
      return out.toByteArray();
    }
  }

  private static void assertRestores(byte[] dump, String url) throws Exception {
    // PostgreSQL frees a lock a moment after its connection is closed.
    await().ignoreException(StoreException.class).untilAsserted(() -> restore(dump, url));
    await()
        .untilAsserted(
            () ->
                assertThatThrownBy(() -> restore(Arrays.copyOf(dump, dump.length - 1), url))
                    .isInstanceOf(EOFException.class));

    try (Store store = new JdbcStore(url)) {
      StoreFixture.claim(store);
      assertThatThrownBy(() -> restore(dump, url)).hasMessageContaining("a server is using");
      assertThat(store.load().modules()).hasSize(21);
      assertThat(store.load().readings().values())
          .anyMatch(reading -> Value.of("é磁🔔7".repeat(999)).equals(reading.value()));
      assertThat(store.outbox().count(Progress.PENDING)).isOne();

      Site site = new Site(store.load());
      store.commit(Commit.of(site.accept(3, sample("cpu", 3, 5))));
      store.history().fold(ALWAYS);
      assertThat(store.outbox().count(Progress.PENDING)).as("the recovery").isEqualTo(2);
      assertThat(store.history().read(Set.of(site.id("cpu")), 0, ALWAYS).get(site.id("cpu")))
          .hasSize(2);
    }
    assertThat(execute(url, "UPDATE fold SET time = time WHERE id > 21"))
        .as("the journal's numbers go on")
        .isOne();
  }

  private static void restore(byte[] dump, String url) throws IOException {
    new Dumps(url).restore(new ByteArrayInputStream(dump));
  }

  private static int execute(String url, String statement) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url)) {
      return new Sql(connection).update(statement);
    }
  }

  private String sqlite(String name) {
    return "jdbc:sqlite:" + folder.resolve(name);
  }
}
