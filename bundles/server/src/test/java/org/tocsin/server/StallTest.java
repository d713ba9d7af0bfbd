package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.server.service.OperationsService;

class StallTest extends WatchFixture {
  @Test
  void aServerWhoseEvaluatorHangsIsNotReady() throws InterruptedException {
    ((OperationsService) operations).setSelfMonitoring(watch);
    Semaphore entered = new Semaphore(0);
    Semaphore freed = new Semaphore(0);
    faults.beforeNextCommit(
        () -> {
          entered.release();
          freed.acquireUninterruptibly();
        });
    CompletableFuture<Void> sender = CompletableFuture.runAsync(this::send);
    entered.acquire();

    try {
      // The probe gives up at once, as it would after its 25 s.
      Thread.currentThread().interrupt();
      watch.survey();
      assertThat(Thread.interrupted()).isTrue();
      assertThat(operations.notReady()).isPresent().contains(operations.status().notReady());
    } finally {
      freed.release();
    }

    sender.join();
    pass(5);
    assertThat(operations.notReady()).isEmpty();
  }

  private void send() {
    try {
      cpu(1);
    } catch (UnavailableException e) {
      throw new AssertionError(e);
    }
  }
}
