package org.tocsin.server.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.server.watch.Condition.State.ACTIVE;
import static org.tocsin.server.watch.Condition.State.FAILING;
import static org.tocsin.server.watch.Condition.State.STANDBY;
import static org.tocsin.server.watch.Condition.State.STARTING;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Looks at a server once a second. */
class OutageTest {
  private final Outage outage = new Outage(0);
  private final List<String> told = new ArrayList<>();
  private long second;
  private long failures;
  private boolean lost;

  @Test
  void neitherASlowStartNorStandingByNorARestartOfTheDatabaseIsALoss() {
    spend(STARTING, 600).spend(STANDBY, 600).spend(FAILING, 20).spend(ACTIVE, 120);
    spend(FAILING, 20).spend(STANDBY, 120);
    assertThat(told).isEmpty();
  }

  @Test
  void aLossIsToldAfterHalfAMinuteAndItsEndAfterAMinuteOfWork() {
    spend(ACTIVE, 100).spend(FAILING, 100).spend(STANDBY, 100);
    assertThat(told).containsExactly("lost at 130", "back at 259");
  }

  @Test
  void failuresBetweenTwoLooksCount() {
    for (int i = 0; i < 100; i++) {
      failures++;
      spend(ACTIVE, 10);
    }
    assertThat(told).containsExactly("lost at 30");
  }

  @Test
  void aClockThatIsSetBackDelaysNeitherMessageByMuch() {
    second = 10_000;
    spend(FAILING, 10).second = 5_000;
    spend(FAILING, 40).second = 1_000;
    spend(ACTIVE, 100);
    assertThat(told).containsExactly("lost at 5030", "back at 1060");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anHourOfFlappingMakesFewMessagesAndEndsWithTheTruth(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int longest = random.nextInt(2, 300);
    while (second < 3_600) {
      spend(FAILING, random.nextInt(1, longest)).spend(ACTIVE, random.nextInt(1, longest));
    }
    spend(FAILING, 31);
    assertThat(lost).isTrue();
    spend(ACTIVE, 32 * 60);
    assertThat(lost).isFalse();
    assertThat(told).hasSizeBetween(2, 12);
  }

  static IntStream seeds() {
    return IntStream.range(0, 20);
  }

  private OutageTest spend(Condition.State state, int seconds) {
    for (int i = 0; i < seconds; i++, second++) {
      Outage.Phase phase = outage.observe(new Condition(state, "", failures), second * 1000);
      if (lost != (phase == Outage.Phase.LOST)) {
        lost = !lost;
        told.add((lost ? "lost at " : "back at ") + second);
      }
    }
    return this;
  }
}
