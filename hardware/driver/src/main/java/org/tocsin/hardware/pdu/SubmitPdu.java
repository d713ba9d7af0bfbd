package org.tocsin.hardware.pdu;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One SMS-SUBMIT.
 *
 * @param hex the service centre field and the TPDU
 * @param length the octets of the TPDU alone, as {@code AT+CMGS} wants them
 */
public record SubmitPdu(String hex, int length) {
  private static final int SUBMIT_WITH_RELATIVE_VALIDITY = 0x11;
  private static final int REPORT_REQUESTED = 0x20;
  private static final int HAS_HEADER = 0x40;

  /** The longest validity: the network keeps trying for as long as it is willing to. */
  public static final int VALIDITY = 0xFF;

  /** Returns the first octet of a message without a header. */
  public static int flags(boolean report) {
    return SUBMIT_WITH_RELATIVE_VALIDITY | (report ? REPORT_REQUESTED : 0);
  }

  /**
   * Encodes a text as one PDU per part.
   *
   * @param centre the service centre, or null for the SIM's own
   * @param reference what ties the parts together, modulo 256
   */
  public static List<SubmitPdu> encode(
      PhoneNumber recipient,
      String text,
      @Nullable PhoneNumber centre,
      boolean report,
      int reference) {
    Alphabet alphabet = Alphabet.of(text);
    List<String> parts = alphabet.split(text);
    List<SubmitPdu> pdus = new ArrayList<>();
    for (String part : parts) {
      byte[] header =
          parts.size() == 1
              ? new byte[0]
              : new byte[] {
                5, 0, 3, (byte) reference, (byte) parts.size(), (byte) (pdus.size() + 1)
              };
      ByteArrayOutputStream pdu = new ByteArrayOutputStream();
      byte[] centreAddress = centre == null ? new byte[0] : address(centre);
      pdu.write(centreAddress.length);
      pdu.writeBytes(centreAddress);
      int start = pdu.size();
      pdu.write(flags(report) | (header.length > 0 ? HAS_HEADER : 0));
      pdu.write(0); // The modem assigns the message reference.
      pdu.write(recipient.digits().length());
      pdu.writeBytes(address(recipient));
      pdu.write(0); // An ordinary message, with no interworking.
      pdu.write(alphabet.codingScheme());
      pdu.write(VALIDITY);
      writeUserData(pdu, header, part, alphabet);
      String hex = HexFormat.of().withUpperCase().formatHex(pdu.toByteArray());
      pdus.add(new SubmitPdu(hex, pdu.size() - start));
    }
    return pdus;
  }

  private static void writeUserData(
      ByteArrayOutputStream pdu, byte[] header, String text, Alphabet alphabet) {
    if (alphabet == Alphabet.GSM7) {
      pdu.write(Gsm7.septetsFor(header.length) + alphabet.length(text));
      pdu.writeBytes(Gsm7.pack(header, text));
    } else {
      pdu.write(header.length + 2 * text.length());
      pdu.writeBytes(header);
      pdu.writeBytes(text.getBytes(UTF_16BE));
    }
  }

  private static byte[] address(PhoneNumber number) {
    String digits = number.digits();
    byte[] address = new byte[1 + (digits.length() + 1) / 2];
    address[0] = (byte) (number.international() ? 0x91 : 0x81);
    for (int i = 0; i < digits.length(); i += 2) {
      int high = i + 1 < digits.length() ? digits.charAt(i + 1) - '0' : 0xF;
      address[1 + i / 2] = (byte) ((high << 4) | (digits.charAt(i) - '0'));
    }
    return address;
  }
}
