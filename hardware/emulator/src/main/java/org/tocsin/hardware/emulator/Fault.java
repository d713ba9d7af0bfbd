package org.tocsin.hardware.emulator;

/** A way in which a modem breaks, or differs from the textbook. */
public enum Fault {
  MUTE("answers nothing"),
  NO_PROMPT("waits for a message without showing the prompt"),
  NO_ANSWER("sends a message but never confirms it"),
  ALWAYS_ECHO("echoes even after ATE0"),
  CHATTER("puts unsolicited lines between the lines of every reply"),
  BYTE_BY_BYTE("writes one byte at a time"),
  NO_PIN_OK("ends its answer about the PIN without OK"),
  NO_PIN_QUERY("cannot be asked about the PIN"),
  NO_SIM("has no SIM"),
  NO_NETWORK("searches for a network without end"),
  DENIED("is turned away by the network"),
  LTE_ONLY("is registered on LTE but not on 2G"),
  TEXT_MODE_ONLY("lacks PDU mode"),
  NO_UCS2("lacks the UCS2 character set of text mode"),
  NO_INDICATIONS("stores incoming messages without announcing them"),
  NO_DELETE("refuses to delete messages"),
  STORED_REPORTS("can only store delivery reports, not pass them on"),
  UNDELIVERABLE("reports that messages expired before delivery");

  private final String effect;

  Fault(String effect) {
    this.effect = effect;
  }

  String effect() {
    return effect;
  }
}
