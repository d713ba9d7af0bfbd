package org.tocsin.campaign;

import static org.tocsin.campaign.Receiver.Reaction.CONFIRM;
import static org.tocsin.campaign.Receiver.Reaction.DROP;
import static org.tocsin.campaign.Receiver.Reaction.HANG;
import static org.tocsin.campaign.Receiver.Reaction.REFUSE;

import java.time.Duration;
import java.util.random.RandomGenerator;
import org.tocsin.campaign.Receiver.Reaction;

/** A receiver that misbehaves. */
final class ReceiverFaults {
  private static final int SMALLEST_BACKLOG = 12;

  private ReceiverFaults() {}

  static void hang(Site site, RandomGenerator random) throws Exception {
    misbehave(site.receiver, random, HANG);
    Waits.until("the hanging sends time out and are repeated", () -> !site.receiver.isHanging());
  }

  static void flap(Site site, RandomGenerator random) throws Exception {
    misbehave(site.receiver, random, CONFIRM, REFUSE, DROP);
  }

  /**
   * Returns with messages waiting for a retry. The receiver mends by itself a second or two later,
   * in the middle of whatever strikes next.
   */
  static void buildBacklog(Site site, RandomGenerator random) {
    int enough = site.receiver.count(REFUSE) + SMALLEST_BACKLOG;
    site.receiver.react(REFUSE);
    Waits.until("sends are refused", () -> site.receiver.count(REFUSE) >= enough);
    site.receiver.refuseFor(Duration.ofMillis(random.nextInt(200, 2_000)));
  }

  private static void misbehave(Receiver receiver, RandomGenerator random, Reaction... reactions)
      throws InterruptedException {
    Reaction worst = reactions[reactions.length - 1];
    int before = receiver.count(worst);
    receiver.react(reactions);
    Waits.until("a send meets " + worst, () -> receiver.count(worst) > before);
    Waits.between(random, 200, 2_000);
    receiver.react(CONFIRM);
  }
}
