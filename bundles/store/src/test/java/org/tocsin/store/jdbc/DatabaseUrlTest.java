package org.tocsin.store.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.peers.PeerProcess;
import org.tocsin.store.Store;
import org.tocsin.store.StoreException;

class DatabaseUrlTest {
  static final String SECRET = "hunter2";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "postgres://ann:hunter2@HOST/db",
        "jdbc:mysql://HOST/db?password=hunter2",
        "jdbc:postgresql://ann:hunter2@HOST/db",
        "jdbc:postgresql://HOST?password=hunter2",
        "jdbc:postgresql://HOST/db/more?password=hunter2",
        "jdbc:postgresql://HOST/db;password=hunter2",
        "jdbc:postgresql://HOST/db&password=hunter2",
        "jdbc:postgresql://HOST/db?password=hunter2%zz",
        "jdbc:sqlite:",
        "jdbc:sqlite::memory:"
      })
  void aMalformedUrlIsRefusedWithTheRightForm(String url) throws IOException {
    assertThat(refusalOf(url.replace("HOST", "127.0.0.1:" + PeerProcess.freePort())))
        .startsWith("the database URL must");
  }

  @Test
  void aPortOutOfRangeIsRefused() {
    assertThat(refusalOf("jdbc:postgresql://127.0.0.1:99999/db?password=" + SECRET))
        .contains("127.0.0.1:99999");
  }

  @Test
  void aServerThatIsNotThereIsNamed() throws IOException {
    String place = "127.0.0.1:" + PeerProcess.freePort();

    assertThat(refusalOf("jdbc:postgresql://" + place + "/db?user=ann&password=" + SECRET))
        .contains(place, "refused");
  }

  /** Returns why a URL cannot be used, having checked that nothing gives its password away. */
  static String refusalOf(String url) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    StreamHandler handler = new StreamHandler(log, new SimpleFormatter());
    Logger drivers = Logger.getLogger("");
    PrintStream console = System.err;
    drivers.addHandler(handler);
    System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
    try (Store store = new JdbcStore(url)) {
      Throwable refusal =
          assertThatThrownBy(store::claim).isInstanceOf(StoreException.class).hasNoCause().actual();
      handler.flush();
      assertThat(store.description() + refusal + log.toString(StandardCharsets.UTF_8))
          .doesNotContain(SECRET);
      return refusal.getMessage();
    } finally {
      System.setErr(console);
      drivers.removeHandler(handler);
    }
  }
}
