package org.tocsin.hardware.emulator;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/**
 * One SMS-SUBMIT of TS 23.040.
 *
 * @param serviceCentre empty for the SIM's own
 */
record Submit(
    String serviceCentre,
    String number,
    String text,
    boolean wantsReport,
    int reference,
    int total,
    int index) {

  /** Decodes a PDU as strictly as a modem does: every length in it must be right. */
  static Submit decode(String hex, int announcedLength) throws Refusal {
    try {
      ByteBuffer pdu = ByteBuffer.wrap(HexFormat.of().parseHex(hex));
      int centreLength = pdu.get();
      String centre = centreLength == 0 ? "" : address(pdu, centreLength - 1);
      require(pdu.remaining() == announcedLength);
      int flags = pdu.get();
      require((flags & 3) == 1);
      take(pdu, 1);
      String number = address(pdu, (pdu.get() + 1) / 2);
      boolean ucs2 = (take(pdu, 2)[1] & 0x0C) == 8;
      int validityFormat = (flags >> 3) & 3;
      take(pdu, validityFormat == 2 ? 1 : Integer.signum(validityFormat) * 7);
      int length = pdu.get() & 255;
      byte[] data = take(pdu, ucs2 ? length : (length * 7 + 7) / 8);
      require(!pdu.hasRemaining() && data.length <= 140);
      int header = (flags & 0x40) == 0 ? 0 : data[0] + 1;
      String text =
          ucs2
              ? new String(data, header, length - header, UTF_16BE)
              : Septets.unpack(data, (header * 8 + 6) / 7, length);
      boolean report = (flags & 0x20) != 0;
      return header >= 6 && data[1] == 0
          ? new Submit(centre, number, text, report, data[3], data[4] & 255, data[5] & 255)
          : new Submit(centre, number, text, report, 0, 1, 1);
    } catch (IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException e) {
      throw Refusal.messaging(304);
    }
  }

  private static String address(ByteBuffer pdu, int octets) {
    StringBuilder number = new StringBuilder(pdu.get() == (byte) 0x91 ? "+" : "");
    for (byte pair : take(pdu, octets)) {
      number.append(HexFormat.of().toLowHexDigit(pair)).append(HexFormat.of().toHighHexDigit(pair));
    }
    return number.toString().replace("f", "");
  }

  private static byte[] take(ByteBuffer pdu, int count) {
    require(count >= 0);
    byte[] octets = new byte[count];
    pdu.get(octets);
    return octets;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("malformed PDU");
    }
  }
}
