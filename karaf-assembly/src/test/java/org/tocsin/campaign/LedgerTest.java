package org.tocsin.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.campaign.Message.Kind.FIRED;
import static org.tocsin.campaign.Message.Kind.RECOVERED;
import static org.tocsin.campaign.Violation.Kind.DUPLICATE_NOT_IN_FLIGHT;
import static org.tocsin.campaign.Violation.Kind.ID_CHANGED;
import static org.tocsin.campaign.Violation.Kind.ID_SHARED;
import static org.tocsin.campaign.Violation.Kind.NOTIFICATION_LOST;
import static org.tocsin.campaign.Violation.Kind.NOTIFICATION_UNEXPECTED;
import static org.tocsin.campaign.Violation.Kind.OUT_OF_ORDER;
import static org.tocsin.campaign.Violation.Kind.SAMPLE_LOST;
import static org.tocsin.campaign.Violation.Kind.SAMPLE_UNEXPECTED;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A campaign proves something only if its ledger would notice each way of breaking the promise. */
class LedgerTest {
  private static final Series CPU = new Series("web", "cpu");
  private static final Sample HIGH = Sample.numbered(CPU, 0, true);
  private static final Sample LOW = Sample.numbered(CPU, 1, false);
  private static final Message FIRING = new Message(HIGH, "high", "page", FIRED);
  private static final Message RECOVERY = new Message(LOW, "high", "page", RECOVERED);

  private final Ledger ledger = new Ledger();
  private final List<Sample> history = new ArrayList<>();

  @BeforeEach
  void acceptAProblemAndItsEnd() {
    accept(HIGH);
    accept(LOW);
  }

  @Test
  void passesEachMessageOnceAndInOrder() {
    deliverBoth();
    assertThat(ledger.audit(history)).isEqualTo(new Audit(2, 2, 0, 0, List.of()));
  }

  @Test
  void noticesALostSample() {
    deliverBoth();
    history.remove(LOW);
    assertViolations(SAMPLE_LOST);
  }

  @Test
  void noticesASampleThatIsStoredTwiceOrWasNeverSent() {
    deliverBoth();
    history.addAll(List.of(LOW, Sample.numbered(CPU, 2, false)));
    assertViolations(SAMPLE_UNEXPECTED, SAMPLE_UNEXPECTED);
  }

  @Test
  void noticesALostNotification() {
    confirm("r", RECOVERY, 20);
    assertViolations(NOTIFICATION_LOST);
    assertThat(ledger.paid()).isZero();
  }

  @Test
  void noticesANotificationThatGotNoAnswerAndWasNotRepeated() {
    confirm("f", FIRING, 10);
    ledger.arrived(new Arrival("r", RECOVERY, "a", at(20), at(25), false));
    assertViolations(NOTIFICATION_LOST);
    assertThat(ledger.paid()).isEqualTo(1);
  }

  @Test
  void noticesANotificationThatNothingCaused() {
    deliverBoth();
    confirm("x", new Message(HIGH, "lasting", "page", FIRED), 30);
    assertViolations(NOTIFICATION_UNEXPECTED);
  }

  @Test
  void noticesARecoveryBeforeItsFiringEvenAtACut() {
    confirm("r", RECOVERY, 10);
    confirm("f", FIRING, 20);
    cut("a", 20);
    assertViolations(OUT_OF_ORDER);
  }

  @Test
  void noticesAFiringThatIsRepeatedAfterItsRecovery() {
    deliverBoth();
    cut("a", 10);
    confirm("f", FIRING, 30);
    assertViolations(OUT_OF_ORDER);
  }

  @Test
  void passesALateDuplicateThatAFrozenServerHadOnItsWay() {
    deliverBoth();
    ledger.cut(new Cut("b", at(30), at(30), true));
    ledger.arrived(new Arrival("f", FIRING, "b", at(30), at(30), true));
    assertThat(ledger.audit(history)).isEqualTo(new Audit(2, 2, 1, 0, List.of()));
  }

  @Test
  void noticesADuplicateWithAnotherId() {
    deliverBoth();
    cut("a", 20);
    confirm("other", RECOVERY, 30);
    assertViolations(ID_CHANGED);
  }

  @Test
  void noticesOneIdOnTwoMessages() {
    confirm("same", FIRING, 10);
    confirm("same", RECOVERY, 20);
    assertViolations(ID_SHARED);
  }

  @Test
  void passesTheDuplicateOfASendInFlight() {
    deliverBoth();
    cut("a", 20);
    confirm("r", RECOVERY, 30);
    assertThat(ledger.audit(history)).isEqualTo(new Audit(2, 2, 1, 0, List.of()));
  }

  @Test
  void passesTheDuplicateOfASendThatGotNoAnswer() {
    ledger.arrived(new Arrival("f", FIRING, "a", at(1), at(6), false));
    deliverBoth();
    assertThat(ledger.audit(history)).isEqualTo(new Audit(2, 2, 0, 1, List.of()));
  }

  @Test
  void noticesADuplicateWhenTheCutsCameBeforeAndAfterOrStruckAnotherServer() {
    deliverBoth();
    cut("a", 18);
    cut("a", 22);
    cut("b", 20);
    confirm("r", RECOVERY, 30);
    assertViolations(DUPLICATE_NOT_IN_FLIGHT);
  }

  @Test
  void noticesADuplicateThatWasAlreadyNeedlessWhenACutCaughtIt() {
    deliverBoth();
    confirm("r", RECOVERY, 30);
    cut("a", 30);
    assertViolations(DUPLICATE_NOT_IN_FLIGHT);
  }

  @Test
  void noticesAThirdCopyWhenOnlyOneWasInFlight() {
    deliverBoth();
    cut("a", 20);
    confirm("r", RECOVERY, 30);
    confirm("r", RECOVERY, 40);
    assertViolations(DUPLICATE_NOT_IN_FLIGHT);
  }

  @Test
  void noticesMoreDuplicatesAtACutThanCanBeInFlight() {
    deliverBoth();
    cut("a", 50);
    for (int i = 0; i <= Auditor.MAX_IN_FLIGHT; i++) {
      Sample sample = Sample.numbered(new Series("web", "disk" + i), 0, true);
      accept(sample);
      confirm("d" + i, new Message(sample, "high", "page", FIRED), 50);
      confirm("d" + i, new Message(sample, "high", "page", FIRED), 60);
    }
    assertViolations(DUPLICATE_NOT_IN_FLIGHT);
  }

  private void accept(Sample sample) {
    ledger.accepted(List.of(sample));
    history.add(sample);
  }

  private void deliverBoth() {
    confirm("f", FIRING, 10);
    confirm("r", RECOVERY, 20);
  }

  private void confirm(String id, Message message, int second) {
    ledger.arrived(new Arrival(id, message, "a", at(second), at(second), true));
  }

  private void cut(String server, int second) {
    ledger.cut(new Cut(server, at(second), at(second), false));
  }

  private static Duration at(int second) {
    return Duration.ofSeconds(second);
  }

  private void assertViolations(Violation.Kind... kinds) {
    assertThat(ledger.audit(history).violations())
        .extracting(Violation::kind)
        .containsExactly(kinds);
  }
}
