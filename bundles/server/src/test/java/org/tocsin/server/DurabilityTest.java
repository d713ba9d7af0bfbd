package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.tocsin.server.operations.DeliveryView.State.DELIVERED;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Value;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.view.AlertView;
import org.tocsin.server.operations.DeliveryView;
import org.tocsin.store.Progress;
import org.tocsin.store.StoreException;

class DurabilityTest extends ServerFixture {

  @Test
  void anAcceptedSampleIsStoredAndThenDelivered() throws Exception {
    assertThat(cpu(95).accepted()).isOne();
    assertThat(deliveries()).hasSize(1);
    cpu(5);

    awaitStates(DELIVERED, DELIVERED);
    assertThat(pager.pages()).containsExactly("fired web to ann", "recovered web to ann");
  }

  @Test
  void concurrentSendersAllGetTheirAlerts() {
    IntStream.range(0, 40)
        .mapToObj(i -> new Sample("web" + i, "cpu", Value.of(95)))
        .map(
            sample ->
                CompletableFuture.runAsync(
                    () -> assertThatCode(() -> accept(sample)).doesNotThrowAnyException(),
                    work -> new Thread(work).start()))
        .toList()
        .forEach(CompletableFuture::join);

    eventually(() -> assertThat(pager.pages()).hasSize(40).doesNotHaveDuplicates());
  }

  @Test
  void aFailedCommitIsRefusedAndForgotten() throws Exception {
    cpu(5);
    faults.beforeNextCommit(
        () -> {
          throw new StoreException("disk full");
        });

    assertThatThrownBy(() -> cpu(95))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("disk full");

    awaitReady();
    assertThat(alerts())
        .extracting(AlertView::state, AlertView::value)
        .containsExactly(tuple(AlertView.State.OK, Value.of(5)));
    assertThat(pager.tried).isEmpty();
    cpu(95);
    awaitPages("fired web to ann");
  }

  @Test
  void aCommitThatFailsAfterItWasAppliedIsDeliveredOnce() throws Exception {
    Sample sample = new Sample("web", "cpu", Value.of(95), Instant.now());
    faults.loseNextAnswer();

    assertThatThrownBy(() -> accept(sample)).isInstanceOf(UnavailableException.class);

    awaitReady();
    assertThat(accept(sample).late()).isOne();
    awaitStates(DELIVERED);
    assertThat(pager.tried).hasSize(1);
  }

  @Test
  void theEngineOutlivesAnError() throws Exception {
    faults.beforeNextCommit(
        () -> {
          throw new OutOfMemoryError("staged by a test");
        });

    assertThatThrownBy(() -> cpu(95)).isInstanceOf(UnavailableException.class);

    awaitReady();
    cpu(95);
    awaitPages("fired web to ann");
  }

  @Test
  void readinessFollowsTheStoreAndDeliveryGoesOnWithoutIt() throws Exception {
    server.channels().remove(channel);
    cpu(95);

    faults.down = true;
    eventually(() -> assertThat(operations.status().notReady()).contains("connection refused"));
    assertThatThrownBy(() -> cpu(5)).isInstanceOf(UnavailableException.class);
    deploy(pager);
    awaitPages("fired web to ann");

    faults.down = false;
    awaitReady();
    awaitStates(DELIVERED);
    assertThat(pager.tried).hasSize(1);
  }

  @Test
  void retentionDeletesWhileAFullDiskKeepsTheServerFromBeingReady() throws Exception {
    cpu(95);
    awaitStates(DELIVERED);
    faults.full = true;
    assertThatThrownBy(() -> cpu(5)).isInstanceOf(UnavailableException.class);
    Duration none = Duration.ofMillis(1);

    try (Housekeeping housekeeping =
        new Housekeeping(server, new Retention(none, none, none, none, none))) {
      housekeeping.tidyStore();
    }

    assertThat(operations.notReady()).isPresent();
    assertThat(server.store().outbox().count(Progress.DELIVERED)).isZero();
  }

  @Test
  void whatIsPendingAtAStopGoesToTheActionAsItIsAtTheStart() throws Exception {
    server.channels().remove(channel);
    cpu(95);
    cpu(5);
    stop();
    write(SITE.replace("to: ann", "to: bob"));

    start();

    awaitPages("fired web to bob", "recovered web to bob");
  }

  @Test
  void aStopWaitsForASendSoThatItIsNotRepeated() throws Exception {
    pager.behaviour =
        message -> {
          eventually(() -> assertThat(operations.notReady()).contains("the server is stopping"));
          return Outcome.delivered("just in time");
        };
    cpu(95);
    eventually(() -> assertThat(pager.tried).hasSize(1));

    restart();

    assertThat(deliveries()).extracting(DeliveryView::state).containsExactly(DELIVERED);
  }
}
