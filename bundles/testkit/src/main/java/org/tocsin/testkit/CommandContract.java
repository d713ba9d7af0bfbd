package org.tocsin.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;

/**
 * What the dispatcher expects of every Command. Extend this in a JUnit 5 test, and supply the four
 * scenarios. The subclass owns its peers and stops them after each test.
 */
public abstract class CommandContract {
  private static final Duration SHORT_LIMIT = Duration.ofSeconds(1);

  /** Lets a send reach the point at which it waits for its peer. */
  private static final Duration HEAD_START = Duration.ofMillis(400);

  /** Only a Command that ignores its limit, or waits for ever, comes near this. */
  private static final Duration PATIENCE = Duration.ofSeconds(25);

  private final ExecutorService sender = Executors.newSingleThreadExecutor();
  private final List<Scenario> deployed = new ArrayList<>();

  /** Returns a scenario in which the message gets through. */
  protected abstract Scenario delivering() throws Exception;

  /** Returns a scenario in which the message cannot get through now, but might later. */
  protected abstract Scenario unavailable() throws Exception;

  /** Returns a scenario in which the message can never get through. */
  protected abstract Scenario refusing() throws Exception;

  /**
   * Returns a scenario in which the peer never answers. It is empty only for a channel that waits
   * for no answer, such as bare UDP: the tests then expect such a send to end, whatever it reports.
   */
  protected abstract Optional<Scenario> hanging() throws Exception;

  @AfterEach
  final void withdrawAll() {
    sender.shutdownNow();
    deployed.forEach(scenario -> scenario.withdrawal.run());
  }

  @Test
  final void reportsDelivery() throws Exception {
    assertThat(attempt(delivering())).isInstanceOf(Outcome.Delivered.class);
  }

  @Test
  final void asksForARetryWhenThePeerIsAway() throws Exception {
    Outcome outcome = attempt(unavailable());
    assertThat(outcome).isInstanceOf(Outcome.RetryLater.class);
    assertThat(outcome.detail()).isNotBlank();
  }

  @Test
  final void reportsALastingRefusal() throws Exception {
    Outcome outcome = attempt(refusing());
    assertThat(outcome).isInstanceOf(Outcome.Rejected.class);
    assertThat(outcome.detail()).isNotBlank();
  }

  @Test
  final void keepsToItsTimeLimit() throws Exception {
    Optional<Scenario> hanging = hanging();
    Scenario scenario = hanging.isPresent() ? hanging.get() : delivering();
    scenario.message.timeout(SHORT_LIMIT);
    assertWillBeRetried(attempt(scenario), hanging.isPresent());
  }

  @Test
  final void losesNothingWhenRemovedDuringASend() throws Exception {
    Optional<Scenario> hanging = hanging();
    Scenario scenario = hanging.isPresent() ? hanging.get() : delivering();
    scenario.message.timeout(Duration.ofSeconds(5));
    CountDownLatch started = new CountDownLatch(1);
    Future<Outcome> outcome = start(scenario, started);
    started.await();
    try {
      outcome.get(HEAD_START.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException stillSending) {
      sender.shutdownNow();
    }
    scenario.withdrawal.run();
    assertWillBeRetried(finish(scenario, outcome), hanging.isPresent());
  }

  private static void assertWillBeRetried(Outcome outcome, boolean peerHangs) {
    if (peerHangs) {
      assertThat(outcome).isInstanceOfAny(Outcome.RetryLater.class, Outcome.Unknown.class);
    } else {
      assertThat(outcome).isNotInstanceOf(Outcome.Rejected.class);
    }
  }

  private Outcome attempt(Scenario scenario) throws Exception {
    deployed.add(scenario);
    return finish(scenario, start(scenario, new CountDownLatch(1)));
  }

  private Future<Outcome> start(Scenario scenario, CountDownLatch started) {
    Message message = scenario.message.build();
    return sender.submit(
        () -> {
          started.countDown();
          try {
            return scenario.command.send(message);
          } catch (InterruptedException e) {
            return Outcome.unknown("interrupted");
          }
        });
  }

  private static Outcome finish(Scenario scenario, Future<Outcome> pending) throws Exception {
    Outcome outcome = pending.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    String health = scenario.command.health().map(Health::detail).orElse("");
    String shown = scenario.message.draft().redact(outcome.detail()) + "\n" + health;
    scenario.secrets.forEach(secret -> assertThat(shown).doesNotContain(secret));
    return outcome;
  }
}
