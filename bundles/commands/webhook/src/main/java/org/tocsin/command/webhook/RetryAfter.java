package org.tocsin.command.webhook;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a {@code Retry-After} header, which is a number of seconds or a date. */
final class RetryAfter {
  /** A server's mistake must not hold an alert back for longer. */
  static final Duration MAX = Duration.ofHours(1);

  private static final Pattern SECONDS = Pattern.compile("[0-9]+");

  private RetryAfter() {}

  /** Returns the pause, or none if the header is past or makes no sense. */
  static Duration parse(String header, Instant now) {
    String value = header.strip();
    double seconds =
        SECONDS.matcher(value).matches()
            ? Double.parseDouble(value)
            : Duration.between(now, date(value).orElse(now)).toSeconds();
    return Duration.ofSeconds((long) Math.max(0, Math.min(seconds, (double) MAX.toSeconds())));
  }

  /** Returns the pause that a response asks for, by the server's own clock if it shows it. */
  static Duration of(Answer answer) {
    Instant now = answer.header("Date").flatMap(RetryAfter::date).orElseGet(Instant::now);
    return parse(answer.header("Retry-After").orElse(""), now);
  }

  private static Optional<Instant> date(String text) {
    try {
      return Optional.of(DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
