package org.tocsin.hardware.emulator;

import java.time.Duration;
import java.util.Set;
import java.util.function.LongSupplier;

/** The SIM's lock. Three wrong PINs in a row block it. */
final class SimCard {
  private static final int TRIES = 3;

  private final Set<Fault> faults;
  private final LongSupplier nanoTime;
  private String pin = "";
  private Duration startUp = Duration.ZERO;
  private boolean locked;
  private int triesLeft = TRIES;
  private long readyAt;

  SimCard(Set<Fault> faults, LongSupplier nanoTime) {
    this.faults = faults;
    this.nanoTime = nanoTime;
    readyAt = nanoTime.getAsLong();
  }

  void protect(String newPin, Duration busyAfterUnlock) {
    pin = newPin;
    startUp = busyAfterUnlock;
    triesLeft = TRIES;
    powerUp();
  }

  void powerUp() {
    locked = !pin.isEmpty();
  }

  String state() throws Refusal {
    if (faults.contains(Fault.NO_SIM)) {
      throw Refusal.equipment(10);
    }
    if (locked) {
      return triesLeft == 0 ? "SIM PUK" : "SIM PIN";
    }
    if (isBusy()) {
      throw Refusal.equipment(14);
    }
    return "READY";
  }

  void enter(String attempt) throws Refusal {
    if (!state().equals("SIM PIN")) {
      throw Refusal.equipment(locked ? 12 : 3);
    }
    if (!attempt.equals(pin)) {
      triesLeft--;
      throw Refusal.equipment(16);
    }
    locked = false;
    triesLeft = TRIES;
    readyAt = nanoTime.getAsLong() + startUp.toNanos();
  }

  void requireReady() throws Refusal {
    if (faults.contains(Fault.NO_SIM)) {
      throw Refusal.messaging(310);
    }
    if (locked || isBusy()) {
      throw Refusal.messaging(locked ? 311 : 314);
    }
  }

  private boolean isBusy() {
    return nanoTime.getAsLong() - readyAt < 0;
  }
}
