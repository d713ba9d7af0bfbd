package org.tocsin.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.random.RandomGenerator;

/** Signals to the active server. */
final class ProcessFaults {
  private ProcessFaults() {}

  static void kill(Site site, RandomGenerator random) throws Exception {
    Node victim = site.load.active();
    killNow(site, victim);
    Waits.between(random, 0, 500);
    victim.installation().launch();
  }

  /**
   * Kills it, and again as it starts: at a random time, or just as its services come up, which is
   * when it claims the store and reads its state.
   */
  static void killDuringStart(Site site, RandomGenerator random) throws Exception {
    Node victim = site.load.active();
    killNow(site, victim);
    victim.installation().launch();
    Duration early = Duration.ofMillis(random.nextInt(100, 5_000));
    Duration moment = site.ledger.now().plus(random.nextBoolean() ? early : Waits.LIMIT);
    Waits.until(
        "the moment to kill", () -> site.ledger.now().compareTo(moment) >= 0 || victim.isLive());
    killNow(site, victim);
    victim.installation().launch();
  }

  /** A server with a standby stays frozen until that has taken over. */
  static void freeze(Site site, RandomGenerator random) throws Exception {
    Node victim = site.load.active();
    Duration freezing = site.ledger.now();
    victim.signal("STOP");
    Waits.until("the server is frozen", victim::isFrozen);
    site.cut(victim, freezing);
    if (site.hasPostgres()) {
      Waits.until("the standby takes over", () -> !site.load.active().equals(victim));
    }
    Waits.between(random, 500, 2_500);
    assertThat(victim.isFrozen()).as("still frozen").isTrue();

    Duration waking = site.ledger.now();
    victim.signal("CONT");
    Waits.until("the server wakes", () -> !victim.isFrozen());
    site.ledger.cut(new Cut(victim.name(), waking, site.ledger.now(), true));
  }

  private static void killNow(Site site, Node victim) {
    assertThat(victim.isRunning()).as("running before the kill").isTrue();
    Duration before = site.ledger.now();
    victim.installation().kill();
    site.cut(victim, before);
    assertThat(victim.isRunning()).as("running after the kill").isFalse();
  }
}
