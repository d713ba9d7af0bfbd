package org.tocsin.server.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.server.dispatch.Bench.BUSY;
import static org.tocsin.server.dispatch.Bench.HOUR;
import static org.tocsin.server.dispatch.Bench.MINUTE;
import static org.tocsin.server.dispatch.Bench.OK;
import static org.tocsin.server.dispatch.Bench.SECOND;
import static org.tocsin.server.dispatch.Bench.limited;
import static org.tocsin.server.dispatch.Bench.route;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Priority;
import org.tocsin.api.command.Message;
import org.tocsin.core.message.RateLimit;
import org.tocsin.core.message.Route;
import org.tocsin.store.Owed;
import org.tocsin.store.Progress;

class RateLimitTest {
  private static final Route PHONE = route("sms", "phone");
  private final Bench bench = new Bench();

  @Test
  void aStormOnAModemGivesTheMostSevereAndOneDigestWithinAMinute() {
    bench.duration = call -> 4 * SECOND;
    for (int i = 0; i < 500; i++) {
      bench.decide(
          "web" + i,
          "p" + i,
          Message.Kind.FIRED,
          i % 100 == 99 ? Priority.CRITICAL : Priority.WARNING,
          PHONE,
          route("mail", "ann"));
    }

    bench.run(MINUTE);

    assertThat(bench.calls)
        .extracting(call -> call.content.size())
        .containsExactly(1, 1, 1, 1, 1, 495);
    assertThat(bench.calls)
        .extracting(call -> call.time / SECOND)
        .containsExactly(0L, 4L, 8L, 12L, 16L, 20L);
    assertThat(bench.inbox("phone"))
        .startsWith("fired web99", "fired web199", "fired web299", "fired web399", "fired web499")
        .hasSize(500);
    assertThat(bench.stored.values()).extracting(Owed::progress).containsOnly(Progress.DELIVERED);
  }

  @Test
  void aSteadyFloodCostsTheLimitAndOneDigestAPeriod() {
    for (int i = 0; i < 600; i++) {
      bench.fire("web" + i, PHONE);
      bench.run(SECOND);
    }
    bench.run(MINUTE);

    assertThat(bench.inbox("phone")).hasSize(600).doesNotHaveDuplicates();
    assertThat(bench.calls)
        .allSatisfy(
            first ->
                assertThat(bench.calls)
                    .filteredOn(call -> call.time >= first.time && call.time < first.time + MINUTE)
                    .hasSizeLessThanOrEqualTo(6));
  }

  @Test
  void aDigestThatFailsIsTriedAgainWithItsOrderKept() {
    Route slow = limited(route("mail", "ann"), new RateLimit(1, Duration.ofHours(1)));
    bench.answer = call -> bench.calls.size() == 2 ? BUSY : OK;
    bench.fire("db", slow);
    bench.fire("web", slow);
    bench.recover("web", slow);

    bench.run(MINUTE);

    assertThat(bench.calls).extracting(call -> call.content.size()).containsExactly(1, 2, 2);
    assertThat(bench.inbox("ann")).containsExactly("fired db", "fired web", "recovered web");
  }

  @Test
  void waitingForTheLimitIsNoReasonToFallBack() {
    Route slow = limited(route("mail", "ann"), new RateLimit(1, Duration.ofHours(1)));
    for (int i = 0; i < 3; i++) {
      bench.fire("web" + i, slow, PHONE);
      bench.run(MINUTE);
    }

    bench.run(HOUR);

    assertThat(bench.inbox("ann")).hasSize(3);
    assertThat(bench.callsTo("phone")).isEmpty();
  }

  @Test
  void eachRecipientHasALimitOfItsOwnAndAnActionCanLiftIt() {
    for (int i = 0; i < 20; i++) {
      bench.fire("web" + i, route("sms", "ann, bob"));
      bench.fire("db" + i, limited(PHONE, RateLimit.NONE));
    }

    bench.run(MINUTE);

    assertThat(Stream.of("ann", "bob", "phone").map(to -> bench.callsTo(to).size()))
        .containsExactly(6, 6, 20);
  }
}
