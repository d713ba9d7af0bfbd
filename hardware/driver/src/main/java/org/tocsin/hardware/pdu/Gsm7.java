package org.tocsin.hardware.pdu;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The GSM 7-bit default alphabet and its extension table. */
final class Gsm7 {
  private static final int ESCAPE = 0x1B;
  private static final String BASIC =
      "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\033ÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
          + "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
  private static final String EXTENSION = "\f^{}\\[~]|€";
  private static final List<Integer> EXTENSION_CODES =
      List.of(0x0A, 0x14, 0x28, 0x29, 0x2F, 0x3C, 0x3D, 0x3E, 0x40, 0x65);

  private Gsm7() {}

  /** Returns the septets that a character takes, or 0 if the alphabet lacks it. */
  static int width(int codePoint) {
    if (EXTENSION.indexOf(codePoint) >= 0) {
      return 2;
    }
    return codePoint != ESCAPE && BASIC.indexOf(codePoint) >= 0 ? 1 : 0;
  }

  /** Returns the septets that a header takes up, with its fill bits. */
  static int septetsFor(int headerOctets) {
    return (headerOctets * 8 + 6) / 7;
  }

  /** Returns the header followed by the text, which starts on a septet boundary. */
  static byte[] pack(byte[] header, String text) {
    BitSet bits = BitSet.valueOf(header);
    int position = septetsFor(header.length) * 7;
    for (int septet : text.chars().flatMap(Gsm7::septets).toArray()) {
      for (int bit = 0; bit < 7; bit++) {
        bits.set(position++, ((septet >> bit) & 1) != 0);
      }
    }
    return Arrays.copyOf(bits.toByteArray(), (position + 7) / 8);
  }

  /** Reads the septets from {@code first} up to {@code end}. */
  static String unpack(byte[] octets, int first, int end) {
    BitSet bits = BitSet.valueOf(octets);
    StringBuilder text = new StringBuilder();
    int previous = 0;
    for (int index = first; index < end; index++) {
      byte[] value = bits.get(index * 7, index * 7 + 7).toByteArray();
      int septet = value.length == 0 ? 0 : value[0];
      int extension = previous == ESCAPE ? EXTENSION_CODES.indexOf(septet) : -1;
      if (septet != ESCAPE) {
        text.append(extension >= 0 ? EXTENSION.charAt(extension) : BASIC.charAt(septet));
      }
      previous = septet;
    }
    return text.toString();
  }

  private static IntStream septets(int character) {
    int extension = EXTENSION.indexOf(character);
    return extension >= 0
        ? IntStream.of(ESCAPE, EXTENSION_CODES.get(extension))
        : IntStream.of(BASIC.indexOf(character));
  }
}
