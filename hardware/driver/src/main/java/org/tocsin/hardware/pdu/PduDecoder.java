package org.tocsin.hardware.pdu;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;

/** Reads SMS-DELIVER and SMS-STATUS-REPORT. */
public final class PduDecoder {
  private static final int DELIVER = 0;
  private static final int STATUS_REPORT = 2;
  private static final int TIMESTAMP_OCTETS = 7;
  private static final int INTERNATIONAL = 1;
  private static final int ALPHANUMERIC = 5;

  private final ByteBuffer pdu;

  private PduDecoder(byte[] octets) {
    pdu = ByteBuffer.wrap(octets);
  }

  /** Decodes a PDU that starts with its service centre field. It never fails. */
  public static Incoming decode(String hex) {
    try {
      return new PduDecoder(HexFormat.of().parseHex(hex)).read();
    } catch (IllegalArgumentException | BufferUnderflowException | IndexOutOfBoundsException e) {
      return new Incoming.Unreadable(hex);
    }
  }

  private Incoming read() {
    octets(octet());
    int flags = octet();
    return switch (flags & 3) {
      case DELIVER -> deliver((flags & 0x40) != 0);
      case STATUS_REPORT -> report();
      default -> throw new IllegalArgumentException("not an incoming message");
    };
  }

  private Incoming report() {
    int reference = octet();
    String recipient = address();
    octets(2 * TIMESTAMP_OCTETS);
    return new Incoming.Report(recipient, reference, octet());
  }

  private Incoming deliver(boolean hasHeader) {
    String sender = address();
    octet(); // The protocol identifier.
    Alphabet alphabet = alphabet(octet());
    octets(TIMESTAMP_OCTETS);
    int length = octet();
    byte[] data = octets(alphabet == Alphabet.GSM7 ? (length * 7 + 7) / 8 : length);
    int header = hasHeader ? (data[0] & 0xFF) + 1 : 0;
    String text =
        alphabet == Alphabet.GSM7
            ? Gsm7.unpack(data, Gsm7.septetsFor(header), length)
            : ByteBuffer.wrap(data, header, length - header).asCharBuffer().toString();
    Incoming.Part part =
        hasHeader
            ? new PduDecoder(Arrays.copyOfRange(data, 1, header)).part()
            : Incoming.Part.WHOLE;
    return new Incoming.Text(sender, text, part);
  }

  /** Finds the concatenation element of a header, with an 8-bit or a 16-bit reference. */
  private Incoming.Part part() {
    while (pdu.hasRemaining()) {
      int element = octet();
      int length = octet();
      if ((element == 0 && length == 3) || (element == 8 && length == 4)) {
        int reference = element == 0 ? octet() : Short.toUnsignedInt(pdu.getShort());
        int total = octet();
        int index = octet();
        boolean valid = index >= 1 && index <= total;
        return valid ? new Incoming.Part(reference, total, index) : Incoming.Part.WHOLE;
      }
      octets(length);
    }
    return Incoming.Part.WHOLE;
  }

  private static Alphabet alphabet(int scheme) {
    int group = scheme >> 4;
    boolean general = group < 8;
    boolean compressed = general && (scheme & 0x20) != 0;
    boolean binary = general ? (scheme & 0x0C) == 4 : group == 0xF && (scheme & 4) != 0;
    if (compressed || binary) {
      throw new IllegalArgumentException("not a text");
    }
    return (general && (scheme & 0x0C) == 8) || group == 0xE ? Alphabet.UCS2 : Alphabet.GSM7;
  }

  private String address() {
    int nibbles = octet();
    int kind = (octet() >> 4) & 7;
    byte[] value = octets((nibbles + 1) / 2);
    if (kind == ALPHANUMERIC) {
      return Gsm7.unpack(value, 0, nibbles * 4 / 7);
    }
    StringBuilder number = new StringBuilder(kind == INTERNATIONAL ? "+" : "");
    for (int i = 0; i < nibbles; i++) {
      int digit = (value[i / 2] >> (4 * (i % 2))) & 0xF;
      if (digit != 0xF) {
        number.append("0123456789*#abc".charAt(digit));
      }
    }
    return number.toString();
  }

  private int octet() {
    return pdu.get() & 0xFF;
  }

  private byte[] octets(int count) {
    byte[] octets = new byte[count];
    pdu.get(octets);
    return octets;
  }
}
