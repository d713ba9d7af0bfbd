package org.tocsin.hardware.emulator;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * One SMS-DELIVER or SMS-STATUS-REPORT, ready to be shown in either mode.
 *
 * @param pdu in hex, with an empty service centre field
 */
record Delivery(String pdu, String number, String text) {
  static final String TIME = "\"26/03/04,10:02:00+00\"";
  static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final String TIME_OCTETS = "62304001200000";

  /** Splits a text as a phone would. */
  static List<Delivery> of(String sender, String text, int reference) {
    boolean gsm = Septets.canSpell(text);
    List<String> pieces = split(text, gsm, gsm ? 160 : 70);
    if (pieces.size() > 1) {
      pieces = split(text, gsm, gsm ? 153 : 67);
    }
    List<Delivery> parts = new ArrayList<>();
    for (String piece : pieces) {
      String header =
          pieces.size() == 1
              ? ""
              : "050003" + octet(reference) + octet(pieces.size()) + octet(parts.size() + 1);
      String start = (header.isEmpty() ? "0004" : "0044") + address(sender);
      String coding = gsm ? "0000" : "0008";
      String pdu = start + coding + TIME_OCTETS + userData(header, piece, gsm);
      parts.add(new Delivery(pdu, sender, piece));
    }
    return parts;
  }

  static Delivery report(String recipient, int reference, int status) {
    String pdu =
        "0006" + octet(reference) + address(recipient) + TIME_OCTETS + TIME_OCTETS + octet(status);
    return new Delivery(pdu, recipient, "");
  }

  int octets() {
    return pdu.length() / 2 - 1;
  }

  private static List<String> split(String text, boolean gsm, int room) {
    List<String> pieces = new ArrayList<>();
    String piece = "";
    for (int point : text.codePoints().toArray()) {
      String longer = piece + Character.toString(point);
      if ((gsm ? Septets.count(longer) : longer.length()) > room) {
        pieces.add(piece);
        longer = Character.toString(point);
      }
      piece = longer;
    }
    pieces.add(piece);
    return pieces;
  }

  private static String userData(String header, String text, boolean gsm) {
    if (!gsm) {
      String data = header + HEX.formatHex(text.getBytes(UTF_16BE));
      return octet(data.length() / 2) + data;
    }
    int skip = header.isEmpty() ? 0 : 7;
    String packed = HEX.formatHex(Septets.pack(text, skip));
    return octet(skip + Septets.count(text)) + header + packed.substring(header.length());
  }

  private static String address(String number) {
    if (!number.matches("\\+?\\d+")) {
      if (!Septets.canSpell(number) || Septets.count(number) > 11) {
        throw new IllegalArgumentException("a sender is a number, or a name of up to 11 letters");
      }
      int nibbles = (Septets.count(number) * 7 + 3) / 4;
      return octet(nibbles) + "D0" + HEX.formatHex(Septets.pack(number, 0));
    }
    String digits = number.replace("+", "");
    String swapped =
        (digits.length() % 2 == 0 ? digits : digits + "F").replaceAll("(.)(.)", "$2$1");
    return octet(digits.length()) + (number.startsWith("+") ? "91" : "81") + swapped;
  }

  private static String octet(int value) {
    return HEX.toHexDigits((byte) value);
  }
}
