package org.tocsin.command.support;

import java.util.StringJoiner;

/** Puts an exception into words for an operator. */
public final class Failures {
  private static final int MAX_CAUSES = 5;

  private Failures() {}

  /** Joins the messages of an exception and its causes, leaving out those that repeat another. */
  public static String describe(Throwable failure) {
    StringJoiner text = new StringJoiner(": ");
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++) {
      String message = cause.getMessage();
      String words =
          message == null || message.isBlank() ? cause.getClass().getSimpleName() : message.strip();
      if (!text.toString().contains(words)) {
        text.add(words);
      }
      cause = cause.getCause();
    }
    return text.toString();
  }
}
