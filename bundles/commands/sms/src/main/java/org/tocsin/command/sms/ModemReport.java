package org.tocsin.command.sms;

import org.tocsin.hardware.modem.ModemStatus;

/** A modem's name in the settings, and its state. */
public record ModemReport(String name, ModemStatus status) {

  /** Tells whether it can send. */
  public boolean ready() {
    return status.state() == ModemStatus.State.READY;
  }

  String condition() {
    return ready() ? "ready" : status.problem();
  }

  String describe() {
    String warning = status.warning().isEmpty() ? "" : " (" + status.warning() + ")";
    return name + ": " + condition() + warning;
  }
}
