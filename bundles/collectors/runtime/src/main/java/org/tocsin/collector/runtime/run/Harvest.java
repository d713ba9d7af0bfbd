package org.tocsin.collector.runtime.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.api.collector.Alarm;
import org.tocsin.api.collector.Data;
import org.tocsin.api.collector.Description;
import org.tocsin.api.collector.Readings;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.collector.runtime.batch.Batch.Raised;
import org.tocsin.collector.runtime.batch.Batch.Reading;

/** Gathers what a Probe describes or collects, within the limits that {@link Readings} states. */
final class Harvest implements Description, Readings {
  private static final int MAX_TEXT = 65_536;
  private static final int MAX_CHARACTERS = 1_000_000;

  private final Map<String, Reading> data = new LinkedHashMap<>();
  private final List<Raised> alarms = new ArrayList<>();
  private int characters;

  /** Returns the alarms that were described or raised. */
  synchronized List<Raised> alarms() {
    return List.copyOf(alarms);
  }

  synchronized List<Reading> data() {
    return List.copyOf(data.values());
  }

  @Override
  public void add(Data<?> described) {
    put(reading(described, null, null, null));
  }

  @Override
  public void add(Alarm alarm) {
    raise(alarm);
  }

  @Override
  public <T> void add(Data<T> described, T value) {
    put(reading(described, described.encode(value), null));
  }

  @Override
  public <T> void add(Data<T> described, T value, Status status) {
    put(reading(described, described.encode(value), status));
  }

  @Override
  public void raise(Alarm alarm) {
    raise(alarm, "");
  }

  @Override
  public synchronized void raise(Alarm alarm, String detail) {
    Raised raised = new Raised(alarm.name(), alarm.level(), alarm.path(), cut(detail));
    makeRoom(1, raised.words().length() + raised.element().length());
    alarms.add(raised);
  }

  synchronized void put(Reading reading) {
    Reading earlier = data.get(reading.name());
    makeRoom(earlier == null ? 1 : 0, size(reading) - (earlier == null ? 0 : size(earlier)));
    data.put(reading.name(), reading);
  }

  private void makeRoom(int items, int more) {
    if (data.size() + alarms.size() + items > Batch.MAX_ITEMS) {
      throw new IllegalStateException("more than " + Batch.MAX_ITEMS + " data and alarms");
    }
    if (characters + more > MAX_CHARACTERS) {
      throw new IllegalStateException("more than " + MAX_CHARACTERS + " characters");
    }
    characters += more;
  }

  private static int size(Reading reading) {
    String text = reading.text();
    return reading.name().length() + reading.unit().length() + (text == null ? 0 : text.length());
  }

  private static Reading reading(Data<?> data, Value value, @Nullable Status status) {
    if (value instanceof Value.Numeric numeric) {
      return reading(
          data, Double.isFinite(numeric.number()) ? numeric.number() : null, null, status);
    }
    return reading(data, null, cut(value.asText()), status);
  }

  private static Reading reading(
      Data<?> data, @Nullable Double number, @Nullable String text, @Nullable Status status) {
    return new Reading(data.name(), data.type(), data.unit(), number, text, status);
  }

  private static String cut(String text) {
    if (text.length() <= MAX_TEXT) {
      return text;
    }
    return text.substring(0, MAX_TEXT - (Character.isLowSurrogate(text.charAt(MAX_TEXT)) ? 1 : 0));
  }
}
