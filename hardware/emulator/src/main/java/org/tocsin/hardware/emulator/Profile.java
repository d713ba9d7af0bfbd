package org.tocsin.hardware.emulator;

import static java.nio.charset.StandardCharsets.UTF_16BE;

/** The settings that commands change and that a reset forgets. */
final class Profile {
  boolean echo = true;
  boolean numberedErrors;
  boolean textMode;
  boolean showDetails;
  boolean announceMessages;
  int reportRouting;
  int submitFlags = 17;
  int coding;
  String charset = "IRA";
  String storage = "SM";

  boolean speaksHex() {
    return charset.equals("UCS2");
  }

  /** Spells a text in the current character set. */
  String encode(String text) {
    return speaksHex() ? Delivery.HEX.formatHex(text.getBytes(UTF_16BE)) : text;
  }

  String decode(String spelling) throws Refusal {
    if (!speaksHex()) {
      return spelling;
    }
    if (!spelling.matches("(?:\\p{XDigit}{4})*+")) {
      throw Refusal.messaging(305);
    }
    return new String(Delivery.HEX.parseHex(spelling), UTF_16BE);
  }
}
