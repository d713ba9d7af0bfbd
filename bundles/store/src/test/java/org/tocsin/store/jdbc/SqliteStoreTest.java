package org.tocsin.store.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Sample;
import org.tocsin.store.Commit;
import org.tocsin.store.Progress;
import org.tocsin.store.Store;
import org.tocsin.store.StoreException;

class SqliteStoreTest extends StoreContract {
  @TempDir Path folder;

  @Override
  String createDatabase() {
    return "jdbc:sqlite:" + folder.resolve("var/tocsin.db");
  }

  @Override
  void refuseInserts(String table) throws SQLException {
    execute(
        "CREATE TRIGGER refuse BEFORE INSERT ON "
            + table
            + " BEGIN SELECT RAISE(FAIL, 'no room'); END");
  }

  @Override
  void allowInserts(String table) throws SQLException {
    execute("DROP TRIGGER refuse");
  }

  @Test
  void aFullDatabaseRefusesACommitAndKeepsTheEarlierOnes() throws Exception {
    commit(1, Site.sample("cpu", 1, 95));
    store.close();
    Store full = open(url + "?max_page_count=" + number("PRAGMA page_count"));
    full.claim();
    Commit large =
        Commit.of(site.accept(2, new Sample("web", "log", Value.of("x".repeat(60_000)))));

    assertThatThrownBy(() -> full.commit(large))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("disk is full");

    full.claim();
    assertThat(full.load().modules()).hasSize(1);
    assertThat(full.outbox().count(Progress.PENDING)).isOne();
    full.close();
    Store roomy = open(url);
    roomy.claim();
    roomy.commit(large);
    assertThat(roomy.load().modules()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tocsin.db", "tocsin.db-wal"})
  void onlyTheOwnerCanReadTheData(String name) throws IOException {
    assertThat(Files.getPosixFilePermissions(folder.resolve("var").resolve(name)))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void aFileThatIsNoDatabaseIsRefusedUntouched() throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "notes ".repeat(999));

    assertThatThrownBy(open("jdbc:sqlite:" + file)::claim)
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("not a database");
    assertThat(file).hasContent("notes ".repeat(999));
  }
}
