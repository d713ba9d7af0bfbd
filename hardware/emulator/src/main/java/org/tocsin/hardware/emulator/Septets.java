package org.tocsin.hardware.emulator;

import java.math.BigInteger;

/** The GSM default alphabet of TS 23.038, packed as one little-endian number. */
final class Septets {
  private static final int ESCAPE = 27;
  private static final String TABLE =
      String.join(
          "",
          "@£$¥èéùìòÇ\nØø\rÅå",
          "Δ_ΦΓΛΩΠΨΣΘΞ\033ÆæßÉ",
          " !\"#¤%&'()*+,-./",
          "0123456789:;<=>?",
          "¡ABCDEFGHIJKLMNO",
          "PQRSTUVWXYZÄÖÑÜ§",
          "¿abcdefghijklmno",
          "pqrstuvwxyzäöñüà");
  private static final String ESCAPED = "\f^{}\\[~]|€";
  private static final String ESCAPED_CODES = "\n\024()/<=>@e";

  private Septets() {}

  static boolean canSpell(String text) {
    return text.chars().allMatch(c -> c != ESCAPE && (TABLE + ESCAPED).indexOf(c) >= 0);
  }

  static int count(String text) {
    return text.length() + (int) text.chars().filter(c -> ESCAPED.indexOf(c) >= 0).count();
  }

  /** Packs a text, leaving the first {@code skip} septets zero. */
  static byte[] pack(String text, int skip) {
    BigInteger bits = BigInteger.ZERO;
    int position = skip;
    for (int i = 0; i < text.length(); i++) {
      int escaped = ESCAPED.indexOf(text.charAt(i));
      int code =
          escaped < 0
              ? TABLE.indexOf(text.charAt(i))
              : ESCAPE + 128 * ESCAPED_CODES.charAt(escaped);
      bits = bits.or(BigInteger.valueOf(code).shiftLeft(7 * position));
      position += escaped < 0 ? 1 : 2;
    }
    byte[] octets = new byte[(7 * position + 7) / 8];
    for (int i = 0; i < octets.length; i++) {
      octets[i] = bits.shiftRight(8 * i).byteValue();
    }
    return octets;
  }

  /** Reads the septets from {@code skip} up to {@code count}. */
  static String unpack(byte[] octets, int skip, int count) {
    BigInteger bits = BigInteger.ZERO;
    for (int i = 0; i < octets.length; i++) {
      bits = bits.or(BigInteger.valueOf(octets[i] & 255).shiftLeft(8 * i));
    }
    StringBuilder text = new StringBuilder();
    boolean escaped = false;
    for (int position = skip; position < count; position++) {
      int code = bits.shiftRight(7 * position).intValue() & 127;
      if (escaped && ESCAPED_CODES.indexOf(code) >= 0) {
        text.append(ESCAPED.charAt(ESCAPED_CODES.indexOf(code)));
      } else if (code != ESCAPE) {
        text.append(TABLE.charAt(code));
      }
      escaped = code == ESCAPE;
    }
    return escaped ? text + "\uFFFD" : text.toString();
  }
}
