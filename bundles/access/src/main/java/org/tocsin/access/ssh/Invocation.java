package org.tocsin.access.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.Base64;
import java.util.List;

/**
 * How {@code bin/tocsin NAME ARGS} calls the server: {@code access:invoke WORD...}, each word being
 * "x" and then its UTF-8 in URL-safe Base64. The server ends its output with a mark, and waits for
 * the client to close the input, so that a slow reader loses nothing.
 */
final class Invocation {
  static final String COMMAND = "access:invoke";
  static final int END_MARK = 0;
  static final int FAILED = 1;
  static final int NO_SUCH_COMMAND = 2;
  static final int UNAVAILABLE = 69;

  private Invocation() {}

  /** Returns the words, or none if they are not encoded so. */
  static List<String> decode(List<?> encoded) {
    try {
      return encoded.stream()
          .map(word -> Base64.getUrlDecoder().decode(word.toString().replaceFirst("^x", "")))
          .map(bytes -> new String(bytes, UTF_8))
          .toList();
    } catch (IllegalArgumentException notBase64) {
      return List.of();
    }
  }

  /** Prints a failure, and returns its exit code. */
  static int fail(PrintStream err, int code, String reason) {
    err.println("tocsin: " + reason.replace('\0', ' '));
    err.flush();
    return code;
  }
}
