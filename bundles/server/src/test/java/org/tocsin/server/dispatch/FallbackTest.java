package org.tocsin.server.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.server.dispatch.Bench.BUSY;
import static org.tocsin.server.dispatch.Bench.HOUR;
import static org.tocsin.server.dispatch.Bench.MINUTE;
import static org.tocsin.server.dispatch.Bench.OK;
import static org.tocsin.server.dispatch.Bench.REFUSED;
import static org.tocsin.server.dispatch.Bench.SECOND;
import static org.tocsin.server.dispatch.Bench.SMS;
import static org.tocsin.server.dispatch.Bench.route;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tocsin.core.message.Fields;
import org.tocsin.core.message.Route;
import org.tocsin.store.Owed;
import org.tocsin.store.Progress;

class FallbackTest {
  private static final Route[] MAIL_THEN_SMS = {route("mail", "ann"), route("sms", "phone")};
  private final Bench bench = new Bench();

  @Test
  void aRejectionFallsBackAtOnceAndTheRecoveryFollowsAfterARestart() {
    bench.answer = call -> call.time == 0 ? REFUSED : OK;
    bench.fire("web", MAIL_THEN_SMS);
    bench.run(20);
    assertThat(bench.inbox("phone")).containsExactly("fired web");

    bench.restart();
    bench.recover("web", MAIL_THEN_SMS);
    bench.run(10);

    assertThat(bench.inbox("phone")).containsExactly("fired web", "recovered web");
    assertThat(bench.inbox("ann")).containsExactly("recovered web");
  }

  @Test
  void aClockThatIsSetBackDoesNotPutTheFallbackOff() {
    bench.answer = call -> call.to.equals("ann") ? BUSY : OK;
    bench.run(HOUR);
    bench.fire("web", MAIL_THEN_SMS);
    bench.run(MINUTE);

    bench.now = 0;
    bench.outbox.at(0);
    bench.run(MINUTE + SECOND);

    assertThat(bench.inbox("phone")).containsExactly("fired web");
  }

  @Test
  void whenPatienceEndsBothFallBackAndTheActionGoesOnTrying() {
    bench.answer = call -> call.to.equals("ann") && call.time < 3 * MINUTE ? BUSY : OK;
    bench.fire("web", MAIL_THEN_SMS);
    bench.run(MINUTE);
    bench.recover("web", MAIL_THEN_SMS);
    bench.run(MINUTE - 1);
    assertThat(bench.callsTo("phone")).isEmpty();

    bench.run(SECOND);
    assertThat(bench.inbox("phone")).containsExactly("fired web", "recovered web");

    bench.run(HOUR);
    assertThat(bench.inbox("ann")).containsExactly("fired web", "recovered web");
    assertThat(bench.callsTo("phone")).hasSize(2);
  }

  @Test
  void oneFailedRecipientIsEnough() {
    bench.answer = call -> call.to.equals("bob") ? REFUSED : OK;
    String id = bench.fire("web", route("mail", "ann, bob"), route("sms", "phone"));

    bench.run(SECOND);

    assertThat(bench.calls).extracting(call -> call.to).containsExactly("ann", "bob", "phone");
    assertThat(bench.progress(id)).isEqualTo(Progress.FAILED);
  }

  @Test
  void aMissingCommandFallsBackAndSoDoesTheFallback() {
    bench.undeploy(SMS);
    bench.answer = call -> call.to.equals("ann") ? REFUSED : OK;
    bench.fire(
        "web",
        route("sms", "phone"),
        route("mail", "ann"),
        Route.to("last", "mail", Fields.NONE.with("to", "boss")));

    bench.run(2 * MINUTE + SECOND);

    assertThat(bench.inbox("boss")).containsExactly("fired web");
  }

  @Test
  void whatIsDeliveredOrCancelledDoesNotFallBack() {
    bench.fire("web", MAIL_THEN_SMS);
    bench.recover("web", MAIL_THEN_SMS);
    bench.cancel(bench.fire("db", MAIL_THEN_SMS));

    bench.run(HOUR);

    assertThat(bench.calls).extracting(call -> call.to).containsExactly("ann", "ann");
  }

  @Test
  void aRecoveryStoredBeforeItsFiringFellBackStillComesSecond() {
    bench.undeploy(SMS);
    bench.answer = call -> call.time == 0 ? REFUSED : OK;
    bench.fire("web", MAIL_THEN_SMS);
    String recovery = bench.recover("web", MAIL_THEN_SMS);
    // The engine has committed the recovery, but the dispatcher crashes before it hears of it.
    Owed unheard = bench.stored.get(recovery);
    bench.stored.put(recovery, new Owed(unheard.notification(), Progress.FAILED, List.of()));
    bench.restart();
    bench.run(SECOND);
    bench.stored.put(recovery, unheard);

    bench.restart();
    bench.deploy(SMS);
    bench.run(SECOND);

    assertThat(bench.inbox("phone")).containsExactly("fired web", "recovered web");
  }

  @Test
  void theRecoveryFollowsWhileTheStoreIsDown() {
    bench.storeIsDown = true;
    bench.answer = call -> call.time == 0 ? REFUSED : OK;
    bench.fire("web", MAIL_THEN_SMS);
    bench.run(SECOND);

    bench.recover("web", MAIL_THEN_SMS);
    bench.run(SECOND);

    assertThat(bench.inbox("phone")).containsExactly("fired web", "recovered web");
  }

  @Test
  void afterALongStopTheActionGetsAChanceFirst() {
    bench.fire("web", MAIL_THEN_SMS);
    bench.now = HOUR;

    bench.restart();
    bench.run(HOUR);

    assertThat(bench.calls).extracting(call -> call.to).containsExactly("ann");
  }
}
