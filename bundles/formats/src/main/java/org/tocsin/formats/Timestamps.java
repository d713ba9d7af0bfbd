package org.tocsin.formats;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.DateOrder;
import org.tocsin.core.text.Moments;
import org.tocsin.core.text.Names;

/** Reads the timestamps of one input, each in the light of those before it. */
final class Timestamps {
  /** A spreadsheet's count of days. As Unix time it would be on the first day of 1970. */
  private static final Pattern SERIAL = Pattern.compile("4\\d{4}([.,]\\d+)?");

  private final ZoneId zone;
  private @Nullable DateOrder order;
  private String lastText = "";
  private @Nullable Instant last;

  Timestamps(ZoneId zone, @Nullable DateOrder order) {
    this.zone = zone;
    this.order = order;
  }

  /** Tells whether a text could be read, if only the order of day and month were known. */
  boolean isAmbiguous(String text) {
    return order == null
        && DateOrder.bearsOn(text)
        && Moments.parse(text, zone).isEmpty()
        && (Moments.parse(text, zone, DateOrder.DAY_FIRST).isPresent()
            || Moments.parse(text, zone, DateOrder.MONTH_FIRST).isPresent());
  }

  /** Takes the order from a date that shows it, and tells whether it is known now. */
  boolean learnFrom(String text) {
    if (order == null) {
      order = DateOrder.shownBy(text).orElse(null);
    }
    return order != null;
  }

  Optional<Instant> read(String text) {
    if (last != null && text.equals(lastText)) {
      return Optional.of(last);
    }
    learnFrom(text);
    Optional<Instant> time =
        SERIAL.matcher(text).matches()
            ? Optional.empty()
            : Moments.parse(text, zone, order).map(first -> nearestReading(first, text));
    if (time.isPresent()) {
      lastText = text;
      last = time.get();
    }
    return time;
  }

  /** Says why a text is not read. */
  String complaint(String text) {
    String fault = "is not a time; write " + Moments.FORMS;
    if (isAmbiguous(text)) {
      fault = "is ambiguous; say which comes first, with dates=day_first or dates=month_first";
    } else if (SERIAL.matcher(text).matches()) {
      fault = "is ambiguous: it looks like a spreadsheet's day number; format that column as dates";
    } else if (order != null && DateOrder.bearsOn(text)) {
      fault = "is not a time with dates=" + Names.of(order);
    }
    return "the timestamp " + Names.quote(text) + " " + fault;
  }

  /** When summer time ends, the wall clock shows an hour twice. The row before tells which. */
  private Instant nearestReading(Instant first, String text) {
    Instant second = first.atZone(zone).withLaterOffsetAtOverlap().toInstant();
    if (last == null || second.equals(first) || namesItsZone(text, first)) {
      return first;
    }
    Duration back = Duration.between(first, last);
    Duration repeated = Duration.between(first, second);
    return back.compareTo(repeated.dividedBy(2)) >= 0
            && back.compareTo(repeated.multipliedBy(2)) < 0
        ? second
        : first;
  }

  private boolean namesItsZone(String text, Instant time) {
    return Moments.parse(text, ZoneOffset.MAX, order).orElse(time).equals(time);
  }
}
