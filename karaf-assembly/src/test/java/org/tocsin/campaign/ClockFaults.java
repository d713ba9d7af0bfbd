package org.tocsin.campaign;

import java.time.Duration;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Sets the active server's wall clock wrong, and right again, so each fault is a step either way.
 * The agents, the database and a standby keep the true time. No duplicate is excused.
 */
final class ClockFaults {
  private static final List<Duration> STEPS =
      List.of(
          Duration.ofSeconds(45),
          Duration.ofMinutes(15),
          Duration.ofHours(1),
          Duration.ofHours(12));
  private static final Duration FOLDING_AGE = Duration.ofHours(6);
  private static final Duration TOLERANCE = Duration.ofSeconds(15);

  private ClockFaults() {}

  static void stepForward(Site site, RandomGenerator random) throws Exception {
    stepAndReturn(site, random, STEPS.get(random.nextInt(STEPS.size())));
  }

  static void stepBack(Site site, RandomGenerator random) throws Exception {
    stepAndReturn(site, random, STEPS.get(random.nextInt(STEPS.size())).negated());
  }

  private static void stepAndReturn(Site site, RandomGenerator random, Duration offset)
      throws Exception {
    Node node = site.load.active();
    step(site, node, offset);
    if (offset.compareTo(FOLDING_AGE) > 0) {
      // A journal of 10,000 samples is now folded by its span, which the server checks every 15 s.
      Waits.between(random, 15_000, 17_000);
    }
    site.settle();
    if (random.nextBoolean()) {
      ReceiverFaults.buildBacklog(site, random);
    }
    step(site, node, Duration.ZERO);
  }

  private static void step(Site site, Node node, Duration offset) throws Exception {
    node.setClock(offset);
    Waits.until(
        "a message is dated by a clock that is off by " + offset,
        () -> site.receiver.clockOffset().minus(offset).abs().compareTo(TOLERANCE) < 0);
  }
}
