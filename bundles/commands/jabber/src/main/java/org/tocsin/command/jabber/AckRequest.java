package org.tocsin.command.jabber;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tocsin.command.support.Utf8;

/** A reply of the form {@code ack CODE [reason]}. */
record AckRequest(String code, String reason) {
  private static final int MAX_REASON_BYTES = 500;
  private static final Pattern SYNTAX =
      Pattern.compile("(?is)ack[\\h\\v]++([a-z0-9]{1,16})[.,:!]?(?:[\\h\\v](.*))?");

  /** Forgives the capitals and the full stop that a phone adds. */
  static Optional<AckRequest> parse(String text) {
    Matcher parts = SYNTAX.matcher(text.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    String reason = parts.group(2) == null ? "" : parts.group(2).replaceAll("[\\p{Cc}\\v]+", " ");
    return Optional.of(
        new AckRequest(
            parts.group(1).toUpperCase(Locale.ROOT), Utf8.cut(reason.strip(), MAX_REASON_BYTES)));
  }
}
