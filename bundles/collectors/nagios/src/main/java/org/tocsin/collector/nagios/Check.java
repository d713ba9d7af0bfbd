package org.tocsin.collector.nagios;

import java.time.Duration;
import java.util.Locale;
import org.tocsin.api.collector.Alarm;
import org.tocsin.api.collector.Data;
import org.tocsin.api.collector.Description;
import org.tocsin.api.collector.Readings;
import org.tocsin.api.collector.Settings;

/** One {@code <Plugin>}: its modules, and the alarm for each change of its status to a bad one. */
final class Check {
  private final String name;
  private final Plugin plugin;
  private final Data<Long> code;
  private final Data<String> text;
  private final Alarm warning;
  private final Alarm error;
  private volatile State last = State.OK;

  Check(Settings element) {
    name = element.text("Name");
    if (name.isBlank() || !name.matches("\\P{Cc}{1,200}")) {
      throw element.mistake("needs a Name of up to 200 printable characters");
    }
    if (element.content().isEmpty()) {
      throw element.mistake("holds no command line");
    }
    plugin = new Plugin(element.content(), element.duration("Timeout", Duration.ofSeconds(30)));
    code = Data.integer(name, "");
    text = Data.text(name + " text");
    warning = Alarm.of(Alarm.Level.WARNING, name).configuredBy(element);
    error = Alarm.of(Alarm.Level.ERROR, name).configuredBy(element);
  }

  void describe(Description description) {
    description.add(code);
    description.add(text);
    description.add(warning);
    description.add(error);
  }

  State run(Readings readings) throws InterruptedException {
    Plugin.Result result = plugin.run();
    Output output = Output.parse(result.output());
    State state = result.state();
    readings.add(code, state.code, state.status);
    readings.add(text, output.text());
    if (state != last && state != State.OK) {
      String headline = output.text().lines().findFirst().orElse("");
      readings.raise(state == State.WARNING ? warning : error, headline);
    }
    last = state;
    for (Output.Measure measure : output.measures()) {
      boolean taken = measure.label().toLowerCase(Locale.ROOT).equals("text");
      String module = name + " " + measure.label() + (taken ? " value" : "");
      readings.add(Data.real(module, measure.unit()), measure.value());
    }
    return state;
  }
}
