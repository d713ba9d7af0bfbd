package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.LogLine;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Trap;
import org.tocsin.core.message.Escapes;
import org.tocsin.core.text.Names;

/** Cuts what senders report down to the stated limits, so that nothing oversized is kept. */
final class Occurrences {
  private static final int MAX_FIELDS = 64;
  private static final int MAX_FIELD_LENGTH = 4_096;
  private static final int MAX_BINDINGS = 256;

  private Occurrences() {}

  static Occurrence bounded(Occurrence occurrence) {
    if (occurrence instanceof LogLine line) {
      return fits(line)
          ? line
          : new LogLine(
              name(line.agent()),
              name(line.source()),
              line.severity(),
              text(line.text()),
              fields(line.fields()),
              time(line));
    }
    if (occurrence instanceof Event event) {
      return new Event(
          name(event.source()),
          event.severity(),
          text(event.text()),
          event.agent() == null ? null : name(event.agent()),
          Escapes.line(cut(event.module(), Names.MAX_MODULE_LENGTH)),
          name(event.type()),
          cut(event.tags(), MAX_FIELD_LENGTH),
          name(event.extraId()),
          fields(event.fields()),
          time(event));
    }
    Trap trap = (Trap) occurrence;
    List<Trap.Binding> bindings =
        trap.bindings().stream()
            .limit(MAX_BINDINGS)
            .map(
                binding ->
                    new Trap.Binding(
                        binding.oid(), binding.type(), cut(binding.value(), MAX_FIELD_LENGTH)))
            .toList();
    return new Trap(
        name(trap.source()),
        cut(trap.oid(), MAX_FIELD_LENGTH),
        trap.type(),
        name(trap.value()),
        bindings,
        time(trap));
  }

  /** Log lines come by the million, and hardly one needs cutting. */
  private static boolean fits(LogLine line) {
    return fits(line.agent())
        && fits(line.source())
        && line.text().length() <= BatchReader.MAX_TEXT_LENGTH
        && fits(line.fields())
        && Objects.equals(time(line), line.time());
  }

  private static boolean fits(Map<String, String> fields) {
    return fields.isEmpty()
        || (fields.size() <= MAX_FIELDS
            && fields.entrySet().stream()
                .allMatch(
                    field ->
                        fits(field.getKey()) && field.getValue().length() <= MAX_FIELD_LENGTH));
  }

  private static boolean fits(String name) {
    return name.isEmpty() || Names.fault(name, Names.MAX_LENGTH).isEmpty();
  }

  /** A date that no calendar has counts as none. */
  private static @Nullable Instant time(Occurrence occurrence) {
    Instant time = occurrence.time();
    return time == null || Math.abs(time.getEpochSecond()) > Duration.ofDays(3_000_000).toSeconds()
        ? null
        : time;
  }

  private static Map<String, String> fields(Map<String, String> fields) {
    if (fits(fields)) {
      return fields;
    }
    Map<String, String> kept = new HashMap<>();
    fields.keySet().stream()
        .sorted()
        .limit(MAX_FIELDS)
        .forEach(
            key -> kept.put(name(key), cut(requireNonNull(fields.get(key)), MAX_FIELD_LENGTH)));
    return kept;
  }

  private static String name(String name) {
    return fits(name) ? name : cut(name, Names.MAX_LENGTH).replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }

  private static String text(String text) {
    return cut(text, BatchReader.MAX_TEXT_LENGTH);
  }

  private static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length);
  }
}
