package org.tocsin.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.random.RandomGenerator;
import org.tocsin.peers.PeerProcess;

/** Faults of the database, and of its disk. */
final class StoreFaults {
  /** What SQLite says, and what PostgreSQL says to a write and to a new session. */
  private static final String NO_SPACE = "disk is full|No space left|could not write init file";

  private StoreFaults() {}

  static void fillDisk(Site site, RandomGenerator random) throws Exception {
    StoreFailures failures = new StoreFailures(site);
    Waits.until(
        "a batch is refused for want of space",
        () -> {
          site.disk.fill();
          failures.look();
          return site.load.wasRefused(NO_SPACE) || hasPostgresEnded(site);
        });
    Duration end = site.ledger.now().plusMillis(random.nextInt(500, 2_500));
    Waits.until(
        "the time to free the disk",
        () -> {
          failures.look();
          return site.ledger.now().compareTo(end) >= 0;
        });
    site.disk.free();

    // PostgreSQL ends if it finds no room for its own log. Its administrator would start it again.
    int owed = site.ledger.owed();
    Waits.until(
        "the store takes samples again",
        () -> {
          failures.look();
          if (hasPostgresEnded(site)) {
            site.postgres().restart();
          }
          return site.ledger.owed() > owed;
        });
  }

  static void restartPostgres(Site site, RandomGenerator random) throws Exception {
    Duration before = site.ledger.now();
    site.postgres().stop();
    cutAll(site, before);
    restartAfterOutage(site, random);
    assertThat(site.postgres().output()).contains("database system was shut down");
  }

  static void crashPostgres(Site site, RandomGenerator random) throws Exception {
    Duration before = site.ledger.now();
    site.postgres().crash();
    cutAll(site, before);
    restartAfterOutage(site, random);
    assertThat(site.postgres().output()).contains("automatic recovery in progress");
  }

  private static void restartAfterOutage(Site site, RandomGenerator random) throws Exception {
    Waits.until("a batch is refused", () -> site.load.wasRefused("store is unavailable"));
    Waits.between(random, 0, 2_000);
    site.postgres().restart();
  }

  private static boolean hasPostgresEnded(Site site) {
    return site.hasPostgres() && !PeerProcess.accepts(site.postgres().port());
  }

  private static void cutAll(Site site, Duration since) {
    site.nodes.forEach(node -> site.cut(node, since));
  }
}
