package org.tocsin.hardware.modem;

import java.util.OptionalInt;

/**
 * What the latest contact with a modem showed.
 *
 * @param problem why it cannot send, or empty
 * @param warning what is amiss without keeping it from sending, or empty
 * @param model empty if unknown
 * @param signal in dBm
 */
public record ModemStatus(
    State state,
    String problem,
    String warning,
    String model,
    SimState sim,
    Registration registration,
    OptionalInt signal) {

  /** Whether the modem can send. */
  public enum State {
    READY,
    /** Not yet, but what it waits for normally takes seconds. */
    WAITING,
    DOWN
  }

  static ModemStatus unreached(State state, String problem) {
    return new ModemStatus(
        state, problem, "", "", SimState.UNKNOWN, Registration.UNKNOWN, OptionalInt.empty());
  }

  ModemStatus down() {
    return new ModemStatus(State.DOWN, problem, warning, model, sim, registration, signal);
  }
}
