package org.tocsin.shell;

import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.tocsin.access.Intakes;
import org.tocsin.access.User;
import org.tocsin.server.operations.Operations;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Server;

/** What the commands stand on, for as long as they are offered. */
final class Services {
  private final Operations operations;
  private final Intakes intakes;
  private final Clock clock;
  private final CountDownLatch stopped = new CountDownLatch(1);

  Services(Operations operations, Intakes intakes, Clock clock) {
    this.operations = operations;
    this.intakes = intakes;
    this.clock = clock;
  }

  Server serverFor(User user) {
    return new Server(user, operations.as(user), intakes, clock);
  }

  /** Waits, and returns false if the thread is interrupted. Fails once the services have gone. */
  boolean pause(Duration length) {
    try {
      if (stopped.await(length.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new Failure("the server is stopping");
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  void stop() {
    stopped.countDown();
  }
}
