package org.tocsin.http.tls;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.security.PublicKey;
import java.util.Arrays;

/**
 * Turns one of OpenSSL's traditional keys into PKCS #8, the only form that Java reads. That is the
 * same key after a version and the name of its algorithm (RFC 5208).
 */
final class Pkcs8 {
  private static final int SEQUENCE = 0x30;
  private static final int OCTET_STRING = 0x04;
  private static final int LONG_FORM = 0x80;
  private static final byte[] VERSION = {0x02, 0x01, 0x00};

  private Pkcs8() {}

  /** Takes the algorithm, and with it any curve, from the public half. */
  static byte[] wrap(byte[] traditional, PublicKey partner) {
    return element(SEQUENCE, VERSION, algorithm(partner), element(OCTET_STRING, traditional));
  }

  /** Returns the first element of a SubjectPublicKeyInfo, which is never of the long form. */
  private static byte[] algorithm(PublicKey key) {
    byte[] info = key.getEncoded();
    int start = 2 + Math.max(0, Byte.toUnsignedInt(info[1]) - LONG_FORM);
    return Arrays.copyOfRange(info, start, start + 2 + Byte.toUnsignedInt(info[start + 1]));
  }

  private static byte[] element(int tag, byte[]... parts) {
    int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
    int octets = (BigInteger.valueOf(length).bitLength() + Byte.SIZE - 1) / Byte.SIZE;
    ByteArrayOutputStream der = new ByteArrayOutputStream();
    der.write(tag);
    if (length >= LONG_FORM) {
      der.write(LONG_FORM + octets);
    }
    for (int octet = Math.max(octets, 1) - 1; octet >= 0; octet--) {
      der.write(length >> (Byte.SIZE * octet));
    }
    Arrays.stream(parts).forEach(der::writeBytes);
    return der.toByteArray();
  }
}
