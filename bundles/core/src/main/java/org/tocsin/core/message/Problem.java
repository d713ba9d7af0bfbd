package org.tocsin.core.message;

import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** One spell of an alert, from its first firing to its recovery. */
public record Problem(String id) {
  private static final String CODE_ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ";
  private static final int CODE_LENGTH = 6;

  /** Returns a short code that is easy to type on a phone and has no look-alike characters. */
  public String code() {
    UUID digest = UUID.nameUUIDFromBytes(id.getBytes(StandardCharsets.UTF_8));
    long bits = digest.getLeastSignificantBits() & Long.MAX_VALUE;
    StringBuilder code = new StringBuilder(CODE_LENGTH);
    while (code.length() < CODE_LENGTH) {
      code.append(CODE_ALPHABET.charAt((int) (bits % CODE_ALPHABET.length())));
      bits /= CODE_ALPHABET.length();
    }
    return code.toString();
  }
}
