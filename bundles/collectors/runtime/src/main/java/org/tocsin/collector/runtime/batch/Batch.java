package org.tocsin.collector.runtime.batch;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.collector.Alarm;
import org.tocsin.api.collector.Data;
import org.tocsin.api.collector.Readings;
import org.tocsin.core.text.Names;

/**
 * One collection, complete in itself. The names of the components are the keys of its JSON form,
 * which agents of older releases send. A constructor refuses what the server could not take.
 *
 * @param millis when it started, since the epoch
 */
public record Batch(Origin agent, long millis, List<Reading> data, List<Raised> alarms) {
  public static final int MAX_ITEMS = 10_000;

  public Batch {
    requireNonNull(agent, "agent is missing");
    data = List.copyOf(requireNonNull(data, "data is missing"));
    alarms = List.copyOf(requireNonNull(alarms, "alarms is missing"));
    if (data.size() + alarms.size() > MAX_ITEMS) {
      throw new IllegalArgumentException("more than " + MAX_ITEMS + " data and alarms");
    }
  }

  public Instant time() {
    return Instant.ofEpochMilli(millis);
  }

  /** Counts the data that have a value. */
  public int samples() {
    return (int) data.stream().filter(Reading::hasValue).count();
  }

  /** Returns what it holds, in words. */
  public String summary() {
    return "the collection of %s (%d samples, %d alarms)"
        .formatted(time(), samples(), alarms.size());
  }

  private static void checkName(String name, int maxLength) {
    Names.fault(requireNonNull(name, "a name is missing"), maxLength)
        .ifPresent(
            fault -> {
              throw new IllegalArgumentException("the name " + Names.quote(name) + " " + fault);
            });
  }

  /**
   * The agent that collected.
   *
   * @param interval the seconds within which the server can expect to hear from it again
   */
  public record Origin(String name, int source, int number, long interval) {
    private static final long MAX_INTERVAL = 36_500L * 86_400;

    public Origin {
      checkName(name, Names.MAX_LENGTH);
      if (source < 0 || number < 0 || interval < 1 || interval > MAX_INTERVAL) {
        throw new IllegalArgumentException("the source, number or interval is out of range");
      }
    }
  }

  /** A module's description, with its number or text if this collection found one. */
  public record Reading(
      String name,
      Data.Type type,
      String unit,
      @Nullable Double number,
      @Nullable String text,
      Readings.@Nullable Status status) {

    public Reading {
      checkName(name, Names.MAX_MODULE_LENGTH);
      requireNonNull(type, "a type is missing");
      if (requireNonNull(unit, "a unit is missing").length() > Names.MAX_LENGTH) {
        throw new IllegalArgumentException("the unit of " + Names.quote(name) + " is too long");
      }
    }

    public boolean hasValue() {
      return number != null || text != null;
    }
  }

  /**
   * An alarm that was raised.
   *
   * @param element the path of the element that configures it; may be empty, as may the detail
   */
  public record Raised(String name, Alarm.Level level, String element, String detail) {
    public Raised {
      checkName(name, Names.MAX_MODULE_LENGTH);
      requireNonNull(level, "a level is missing");
      requireNonNull(element, "an element is missing");
      requireNonNull(detail, "a detail is missing");
    }

    /** Returns the text of its event. */
    public String words() {
      return detail.isEmpty() ? name : name + ": " + detail;
    }
  }
}
