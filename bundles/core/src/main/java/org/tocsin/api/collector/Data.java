package org.tocsin.api.collector;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import org.tocsin.api.Value;

/**
 * Something that an agent measures, which becomes the module of that name. It is immutable.
 *
 * @param <T> the class of its values
 */
public final class Data<T> {
  private final Type type;
  private final String name;
  private final String unit;

  private Data(Type type, String name, String unit) {
    this.type = type;
    this.name = requireNonNull(name, "name");
    this.unit = requireNonNull(unit, "unit");
  }

  /** Describes a whole number, which is exact up to 2^53. The unit may be empty. */
  public static Data<Long> integer(String name, String unit) {
    return new Data<>(Type.INTEGER, name, unit);
  }

  /** Describes any number. The unit may be empty. */
  public static Data<Double> real(String name, String unit) {
    return new Data<>(Type.REAL, name, unit);
  }

  /** Describes a text. */
  public static Data<String> text(String name) {
    return new Data<>(Type.TEXT, name, "");
  }

  /** Describes a day, which is kept as a text such as {@code 2026-03-04}. */
  public static Data<LocalDate> date(String name) {
    return new Data<>(Type.DATE, name, "");
  }

  /** Describes a time of day, which is kept as a text such as {@code 10:02:00}. */
  public static Data<LocalTime> time(String name) {
    return new Data<>(Type.TIME, name, "");
  }

  /** Describes a moment, which is kept as a text such as {@code 2026-03-04T10:02:00Z}. */
  public static Data<Instant> dateTime(String name) {
    return new Data<>(Type.DATE_TIME, name, "");
  }

  public Type type() {
    return type;
  }

  public String name() {
    return name;
  }

  /** Returns the unit, or the empty string. */
  public String unit() {
    return unit;
  }

  /** Returns a value as the module gets it. */
  public Value encode(T value) {
    requireNonNull(value, () -> "the value of '" + name + "' is null");
    if (value instanceof Number number) {
      return Value.of(number.doubleValue());
    }
    return Value.of(
        value instanceof LocalTime time
            ? DateTimeFormatter.ISO_LOCAL_TIME.format(time)
            : value.toString());
  }

  /** The kinds of data. A later release may add more. */
  public enum Type {
    INTEGER,
    REAL,
    TEXT,
    DATE,
    TIME,
    DATE_TIME
  }
}
