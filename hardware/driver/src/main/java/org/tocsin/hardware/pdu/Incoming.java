package org.tocsin.hardware.pdu;

/** What a modem receives. */
public sealed interface Incoming {

  /**
   * A message, or one part of it.
   *
   * @param sender a number or a name
   */
  record Text(String sender, String text, Part part) implements Incoming {}

  /**
   * The network's word on a part that was sent.
   *
   * @param reference the one that the modem gave when it sent the part
   * @param status TP-ST
   */
  record Report(String recipient, int reference, int status) implements Incoming {

    /** Tells whether the network has given up. */
    public boolean failed() {
      return status >= 0x40;
    }

    /** Puts the status into words. */
    public String meaning() {
      if (!failed()) {
        return status < 0x20 ? "delivered" : "delayed, and the network keeps trying";
      }
      return switch (status) {
        case 0x41 -> "not delivered: the destination is incompatible";
        case 0x42 -> "not delivered: the phone rejected it";
        case 0x43 -> "not delivered: the number is unobtainable";
        case 0x46 -> "not delivered: it expired";
        default -> "not delivered: status " + status;
      };
    }
  }

  /** Anything else, such as binary data or a draft, as the modem showed it. */
  record Unreadable(String raw) implements Incoming {}

  /**
   * The place of a part in its message.
   *
   * @param index from 1
   */
  record Part(int reference, int total, int index) {
    /** The place of a message that has one part. */
    public static final Part WHOLE = new Part(0, 1, 1);
  }
}
