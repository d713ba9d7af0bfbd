package org.tocsin.server.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.server.dispatch.Bench.BUSY;
import static org.tocsin.server.dispatch.Bench.HOUR;
import static org.tocsin.server.dispatch.Bench.MAIL;
import static org.tocsin.server.dispatch.Bench.MINUTE;
import static org.tocsin.server.dispatch.Bench.OK;
import static org.tocsin.server.dispatch.Bench.REFUSED;
import static org.tocsin.server.dispatch.Bench.SECOND;
import static org.tocsin.server.dispatch.Bench.route;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.message.Route;
import org.tocsin.store.Progress;

class RetryTest {
  private static final Route ANN = route("mail", "ann");
  private final Bench bench = new Bench();

  @Test
  void retriesStartSoonStayCloseAndGoOnForADay() {
    bench.answer = call -> BUSY;
    String id = bench.fire("web", ANN);

    bench.run(25 * HOUR);

    List<Long> times = bench.calls.stream().map(call -> call.time).toList();
    assertThat(times.get(1)).isBetween(100L, 5 * SECOND);
    for (int i = 1; i < times.size(); i++) {
      assertThat(times.get(i) - times.get(i - 1))
          .isLessThanOrEqualTo(times.get(i - 1) < 5 * MINUTE ? 30 * SECOND : 5 * MINUTE + SECOND);
    }
    assertThat(times.get(times.size() - 1)).isBetween(24 * HOUR, 24 * HOUR + 6 * MINUTE);
    assertThat(bench.progress(id)).isEqualTo(Progress.FAILED);
    assertThat(bench.turns).isLessThan(3 * times.size());
  }

  @Test
  void retryAfterPausesTheDestinationThoughAnotherSendSucceeds() {
    bench.duration = call -> bench.calls.size() * 10L;
    bench.answer =
        call ->
            call.time == 0 && bench.now < 40
                ? Outcome.retryLater("429", Duration.ofMinutes(1))
                : OK;
    IntStream.range(0, 5).forEach(i -> bench.fire("web" + i, ANN));

    bench.run(MINUTE - 1);
    assertThat(bench.calls).hasSize(4);

    bench.run(SECOND);
    assertThat(bench.inbox("ann")).hasSize(5);
  }

  @Test
  void anAbsurdRetryAfterIsCutToAnHour() {
    bench.answer = call -> Outcome.retryLater("429", Duration.ofSeconds(Long.MAX_VALUE));
    bench.fire("web", ANN);

    bench.run(HOUR + SECOND);

    assertThat(bench.calls).extracting(call -> call.time).containsExactly(0L, HOUR + 10);
  }

  @Test
  void aRestartKeepsTheScheduleAndRepeatsNoRecipient() {
    bench.answer =
        call -> call.to.equals("ann") ? OK : Outcome.retryLater("429", Duration.ofMinutes(1));
    bench.fire("web", route("mail", "ann, bob"));
    bench.run(SECOND);

    bench.restart();
    bench.run(MINUTE);

    assertThat(bench.callsTo("ann")).hasSize(1);
    assertThat(bench.callsTo("bob")).extracting(call -> call.time).containsExactly(0L, MINUTE + 10);
  }

  @Test
  void aClockThatIsSetBackDoesNotPutRetriesOff() {
    bench.run(HOUR);
    failOnce();

    bench.now = 0;
    bench.outbox.at(0);
    bench.run(SECOND);

    assertThat(bench.inbox("ann")).containsExactly("fired web");
  }

  @Test
  void aRetryThatWasSetByAClockFarAheadIsNotPutOff() {
    bench.run(HOUR);
    failOnce();

    bench.now = 0;
    bench.restart();
    bench.run(2 * SECOND);

    assertThat(bench.inbox("ann")).containsExactly("fired web");
  }

  @Test
  void aCommandCanLimitUnknownOutcomes() {
    bench.answer = call -> Outcome.unknown("no answer");
    String id = bench.fire("web", route("sms", "ann"));

    bench.run(HOUR);

    assertThat(bench.calls).hasSize(3);
    assertThat(bench.progress(id)).isEqualTo(Progress.FAILED);
  }

  @Test
  void hangingDestinationsAndCommandsDelayNoOther() {
    bench.duration = call -> call.to.startsWith("dead") ? HOUR : 10;
    bench.fire("db", route("sms", "dead"));
    IntStream.range(0, 1_000).forEach(i -> bench.fire("db" + i, route("mail", "dead" + i % 100)));
    bench.run(SECOND);

    bench.fire("web", route("mail", "dead0, ann"));
    bench.recover("web", route("mail", "dead0, ann"));
    bench.run(20);

    assertThat(bench.inbox("ann")).containsExactly("fired web", "recovered web");
  }

  @Test
  void aDestinationThatIsDownIsOnlyProbedAndCatchesUpAtOnce() {
    bench.answer = call -> bench.now < MINUTE ? BUSY : OK;
    IntStream.range(0, 2_000).forEach(i -> bench.fire("web" + i, ANN));

    bench.run(MINUTE);
    assertThat(bench.calls).hasSizeLessThan(750);

    bench.run(6 * SECOND);
    assertThat(bench.inbox("ann")).hasSize(2_000);
  }

  @Test
  void messagesThatAlwaysFailDoNotTakeEveryProbe() {
    bench.answer = call -> call.content.get(0).decision().alert().agent().equals("db") ? OK : BUSY;
    IntStream.range(0, 500).forEach(i -> bench.fire("web" + i, ANN));
    bench.run(MINUTE);

    bench.fire("db", ANN);
    bench.run(SECOND);

    assertThat(bench.inbox("ann")).containsExactly("fired db");
  }

  @Test
  void messagesWaitForAMissingCommandWithoutEnd() {
    bench.undeploy(MAIL);
    bench.fire("web", ANN);
    bench.recover("web", ANN);
    bench.run(48 * HOUR);
    assertThat(bench.calls).isEmpty();

    bench.deploy(MAIL);
    bench.run(20);

    assertThat(bench.inbox("ann")).containsExactly("fired web", "recovered web");
  }

  @Test
  void anOperatorsRetryMakesAPendingMessageDue() {
    bench.retry(failOnce());
    bench.run(10);

    assertThat(bench.inbox("ann")).containsExactly("fired web");
  }

  @Test
  void failedMessagesKeepTheirOrderHoweverTheyAreQueuedAgain() {
    bench.undeploy(MAIL);
    String firing = bench.fire("web", ANN);
    String recovery = bench.recover("web", ANN);
    bench.cancel(firing);
    bench.cancel(recovery);

    bench.retry(recovery);
    bench.retry(firing);
    bench.deploy(MAIL);
    bench.run(SECOND);

    assertThat(bench.inbox("ann")).containsExactly("fired web", "recovered web");
  }

  @Test
  void aRecoveryThatIsQueuedAgainWaitsForItsFiring() {
    failOnce();
    String recovery = bench.recover("web", ANN);
    bench.cancel(recovery);

    bench.retry(recovery);
    bench.run(5 * SECOND);

    assertThat(bench.inbox("ann")).containsExactly("fired web", "recovered web");
  }

  @Test
  void aCancellationTakesEffectThoughSomeRecipientIsAlwaysInFlight() {
    bench.duration = call -> call.to.equals("ann") ? 31 * MINUTE : 47 * MINUTE;
    bench.answer = call -> BUSY;
    String id = bench.fire("web", route("mail", "ann, bob"));
    bench.run(SECOND);

    bench.cancel(id);
    bench.run(HOUR);

    assertThat(bench.calls).hasSize(2);
    assertThat(bench.progress(id)).isEqualTo(Progress.FAILED);
  }

  @Test
  void cancellingWhileTheCommandIsMissingFailsEachRecipient() {
    String id = failOnce();
    bench.undeploy(MAIL);
    bench.restart();

    bench.cancel(id);

    assertThat(Standing.of(bench.stored.get(id).attempts()).values())
        .singleElement()
        .matches(Standing::isFailed);
  }

  @Test
  void aCorrectedAddressGetsWhatIsQueuedInOrderEvenDuringASend() {
    bench.duration = call -> call.to.equals("typo") ? 30 * SECOND : 10;
    bench.answer = call -> call.to.equals("typo") ? BUSY : OK;
    String id = bench.fire("web", route("mail", "typo"));
    bench.recover("web", route("mail", "typo"));
    bench.run(SECOND);

    bench.redefine(ANN);
    bench.run(30 * SECOND);

    assertThat(bench.inbox("ann")).containsExactly("fired web", "recovered web");
    assertThat(bench.progress(id)).isEqualTo(Progress.DELIVERED);
  }

  @Test
  void aChangeOfTheActionDoesNotSendAFiringAfterItsRecovery() {
    bench.answer = call -> call.to.equals("bob") ? BUSY : call.time == 0 ? REFUSED : OK;
    bench.fire("web", route("mail", "ann, bob"));
    bench.recover("web", route("mail", "ann, bob"));
    bench.run(SECOND);

    bench.redefine(route("mail", "ann, cat"));
    bench.run(SECOND);

    assertThat(bench.inbox("ann")).containsExactly("recovered web");
    assertThat(bench.inbox("cat")).containsExactly("fired web", "recovered web");
  }

  /** Leaves a firing waiting for its first retry, which will succeed. */
  private String failOnce() {
    bench.answer = call -> bench.calls.size() == 1 ? BUSY : OK;
    String id = bench.fire("web", ANN);
    bench.run(20);
    return id;
  }
}
