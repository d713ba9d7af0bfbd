package org.tocsin.hardware.modem;

import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.hardware.at.AtChannel;
import org.tocsin.hardware.at.ModemError;
import org.tocsin.hardware.at.RefusedException;

/** Learns the SIM's state, and enters the PIN if that is needed and safe. */
final class SimLock {
  private static final Logger LOG = LoggerFactory.getLogger(SimLock.class);
  private static final Finding READY = new Finding(SimState.READY, "");
  private static final Finding BUSY = new Finding(SimState.BUSY, "the SIM is busy");

  /** Not every modem can be asked about its SIM. Whether it sends will tell. */
  private static final Finding UNTOLD = new Finding(SimState.UNKNOWN, "");

  private final AtChannel channel;
  private final ModemSettings.Source<String> pinSource;
  private final PinMemory memory;
  private boolean mayOweAcquittal = true;

  record Finding(SimState state, String problem) {}

  SimLock(AtChannel channel, ModemSettings.Source<String> pinSource, PinMemory memory) {
    this.channel = channel;
    this.pinSource = pinSource;
    this.memory = memory;
  }

  Finding open() throws IOException, InterruptedException {
    Finding finding = ask();
    if (finding.state() == SimState.PIN_REQUIRED) {
      finding = unlock();
    }
    if (finding.state() == SimState.READY && mayOweAcquittal) {
      acquit();
    }
    return finding;
  }

  private Finding ask() throws IOException, InterruptedException {
    try {
      String wanted =
          channel.command("AT+CPIN?", response -> response.is("+CPIN")).stream()
              .filter(response -> response.is("+CPIN"))
              .map(response -> response.text(0))
              .reduce((earlier, later) -> later)
              .orElse("");
      return switch (wanted) {
        case "" -> UNTOLD;
        case "READY", "SIM PIN2", "SIM PUK2" -> READY;
        case "NOT READY" -> BUSY;
        case "NOT INSERTED" -> new Finding(SimState.MISSING, "SIM not inserted");
        case "SIM PIN" -> locked("");
        default ->
            new Finding(SimState.BLOCKED, "the SIM asks for " + wanted + ": unlock it in a phone");
      };
    } catch (RefusedException e) {
      ModemError error = e.error();
      if (error.kind() == ModemError.Kind.BUSY) {
        return BUSY;
      }
      if (error.mayMeanUnsupported()) {
        return UNTOLD;
      }
      SimState state = error.meansNoSim() ? SimState.MISSING : SimState.FAILED;
      return new Finding(state, "the SIM cannot be used: " + error.description());
    }
  }

  private Finding unlock() throws IOException, InterruptedException {
    String pin;
    try {
      pin = pinSource.read();
    } catch (IOException e) {
      return locked(String.valueOf(e.getMessage()));
    }
    if (!pin.matches("\\d{4,8}")) {
      return locked(pin.isEmpty() ? "none is set" : "the one that is set is not 4 to 8 digits");
    }
    // Finding the line dead after the PIN is written down would condemn a PIN that was never sent.
    channel.drain();
    try {
      if (memory.forbids(pin)) {
        return rejected();
      }
      memory.entering(pin);
    } catch (IOException e) {
      return locked("none is entered while " + memory.file() + " cannot be kept: " + e);
    }
    mayOweAcquittal = true;
    return enter(pin);
  }

  private Finding enter(String pin) throws IOException, InterruptedException {
    try {
      channel.command("AT+CPIN=\"" + pin + "\"", AtChannel.SLOW);
    } catch (RefusedException e) {
      // A SIM that is already open refuses even the right PIN.
      if (e.error().kind() != ModemError.Kind.BUSY && ask().state() != SimState.READY) {
        memory.rejected(pin);
        return rejected();
      }
    }
    acquit();
    // Some modems go on asking for a moment after they have accepted the PIN.
    Finding finding = ask();
    return finding.state() == SimState.PIN_REQUIRED ? BUSY : finding;
  }

  private void acquit() {
    mayOweAcquittal = false;
    try {
      memory.acquit();
    } catch (IOException e) {
      LOG.warn("Cannot note in {} that the SIM is unlocked: {}", memory.file(), e.toString());
    }
  }

  private Finding rejected() {
    return new Finding(
        SimState.PIN_REJECTED,
        "the SIM did not accept this PIN, so it is not entered again: correct it, or delete "
            + memory.file());
  }

  private static Finding locked(String why) {
    return new Finding(SimState.PIN_REQUIRED, "the SIM asks for a PIN, but " + why);
  }
}
