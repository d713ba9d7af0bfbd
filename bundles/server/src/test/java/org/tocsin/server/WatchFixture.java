package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.tocsin.server.watch.Watch;

/** A whole server, whose watch runs on a virtual clock and makes a round only when told to. */
abstract class WatchFixture extends ServerFixture {
  private static final int ROUND_SECONDS = 5;

  Watch watch;
  private volatile Instant now = Instant.now();

  @BeforeEach
  void watchTheServer() {
    watch = new Watch(server, () -> now);
  }

  /** Makes the rounds of so many seconds. */
  void pass(int seconds) {
    for (int passed = 0; passed < seconds; passed += ROUND_SECONDS) {
      now = now.plusSeconds(ROUND_SECONDS);
      watch.survey();
      watch.guard();
    }
  }

  /** Makes rounds, giving other threads time between them, until something holds. */
  void passUntil(BooleanSupplier holds) {
    eventually(
        () -> {
          if (!holds.getAsBoolean()) {
            pass(ROUND_SECONDS);
          }
          assertThat(holds.getAsBoolean()).isTrue();
        });
  }

  void loseTheStore() {
    faults.down = true;
    eventually(() -> assertThat(operations.notReady()).isPresent());
  }

  void regainTheStore() {
    faults.down = false;
    awaitReady();
  }
}
