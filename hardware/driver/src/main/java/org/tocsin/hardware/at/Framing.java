package org.tocsin.hardware.at;

/** How the modem shows the body of a message. */
public enum Framing {
  /** As one line of hex: a PDU, or a text in the UCS2 character set. */
  HEX,
  /** As it was written, line breaks and all. Only the header's length tells where it ends. */
  LITERAL
}
