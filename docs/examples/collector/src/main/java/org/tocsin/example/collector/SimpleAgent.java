package org.tocsin.example.collector;

import java.util.concurrent.ThreadLocalRandom;
import org.osgi.service.component.annotations.Component;
import org.tocsin.api.collector.Alarm;
import org.tocsin.api.collector.Collector;
import org.tocsin.api.collector.Data;
import org.tocsin.api.collector.Description;
import org.tocsin.api.collector.Probe;
import org.tocsin.api.collector.Readings;
import org.tocsin.api.collector.Settings;

/** Reports three constants, and raises an alarm in Limit out of Interval collections. */
@Component
@Collector.Name("simple")
public final class SimpleAgent implements Collector {
  private static final Data<Long> BLUE = Data.integer("blue foo", "bytes");
  private static final Data<Double> RED = Data.real("red foo", "");
  private static final Data<String> GREEN = Data.text("green foo");

  @Override
  public Probe open(Settings specific) {
    Settings yellow = specific.child("Yellow");
    double interval = yellow.number("Interval");
    if (interval <= 0) {
      throw yellow.mistake("Interval must be above 0");
    }
    Alarm alarm = Alarm.of(Alarm.Level.WARNING, "yellow foo").configuredBy(yellow);
    return new Dice(alarm, yellow.number("Limit") / interval);
  }

  private record Dice(Alarm alarm, double chance) implements Probe {
    @Override
    public void describe(Description description) {
      description.add(BLUE);
      description.add(RED);
      description.add(GREEN);
      description.add(alarm);
    }

    @Override
    public void collect(Readings readings) {
      readings.add(BLUE, 333L);
      readings.add(RED, 4.5);
      readings.add(GREEN, "foo");
      if (ThreadLocalRandom.current().nextDouble() < chance) {
        readings.raise(alarm);
      }
    }
  }
}
