package org.tocsin.input.pandora;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The digests that every JVM has. */
final class Digests {
  private Digests() {}

  static MessageDigest named(String algorithm) {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("This JVM lacks " + algorithm, e);
    }
  }
}
